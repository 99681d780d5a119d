"""Gives Windows Python what Wine 8 lacks and Windows has. The tests run it as `sitecustomize`."""

import _winapi
import ctypes
import nt
import ntpath

# Wine's is only a stub, and `shutil` does without.
del _winapi.CopyFile2


def final_name(path):
    """Wine answers "more data" for a path of over 260 characters."""
    try:
        return nt._getfinalpathname(path)
    except OSError as error:
        if error.winerror != 234:
            raise
        return ntpath.abspath(path)


ntpath._getfinalpathname = final_name

# NumPy asks the C library for the parts of a complex number as it starts. These take the place
# of Wine's stubs, in this process alone.
_PARTS = {
    "crealf": "66 0f 6e c1 c3",  # movd xmm0, ecx; ret
    "cimagf": "48 c1 e9 20 66 0f 6e c1 c3",  # shr rcx, 32; movd xmm0, ecx; ret
    "creall": "f2 0f 10 01 c3",  # movsd xmm0, [rcx]; ret
    "cimag": "f2 0f 10 41 08 c3",  # movsd xmm0, [rcx + 8]; ret
    "cimagl": "f2 0f 10 41 08 c3",
}
for name, text in _PARTS.items():
    code, place = bytes.fromhex(text), ctypes.cast(ctypes.cdll.ucrtbase[name], ctypes.c_void_p)
    writable, before = 0x40, ctypes.byref(ctypes.c_ulong())
    ctypes.windll.kernel32.VirtualProtect(place, ctypes.c_size_t(len(code)), writable, before)
    ctypes.memmove(place, code, len(code))
