import pytest

from deposits import deposit


@pytest.fixture
def judge(tmp_path, inspect):
    """Inspects one file, and gives it with the rules that it breaks."""

    def judge(name, content, **options):
        report = inspect(deposit(tmp_path, {name: content}) / name, **options)
        return report.files[0], [found.rule for found in report.findings if found.path == name]

    return judge
