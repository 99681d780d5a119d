// The chooser of folders, in a dialog, for a field that takes a folder.

export async function pick(id) {
  const field = document.getElementById(id);
  const dialog = document.createElement("dialog");
  dialog.setAttribute("aria-label", "Choose a folder");

  async function show(query) {
    const response = await fetch(`/folders${query}`).catch(() => null);
    if (!response?.ok) return dialog.close();
    const fresh = new DOMParser().parseFromString(await response.text(), "text/html");
    dialog.replaceChildren(...fresh.body.children);
    dialog.querySelector("[data-folder], a")?.focus();
  }

  dialog.addEventListener("click", (event) => {
    const control = event.target.closest("a, button");
    if (control?.search) {
      event.preventDefault();
      show(control.search);
    } else if (control?.type === "button") {
      if (control.dataset.folder) {
        field.value = control.dataset.folder;
        field.form.elements.detached.checked = true;
      }
      dialog.close();
    }
  });
  dialog.addEventListener("submit", (event) => {
    event.preventDefault();
    show(`?${new URLSearchParams(new FormData(event.target))}`);
  });
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  await show(`?${new URLSearchParams({ folder: field.value })}`);
}
