def test_the_module_of_the_guide_conforms():
    import re
    from contextlib import redirect_stdout
    from io import StringIO
    from pathlib import Path
    from tempfile import TemporaryDirectory

    from reiterable.check._command import main

    page = (Path(__file__).parents[1] / "docs/run-the-spec.md").read_text(encoding="utf-8")
    with TemporaryDirectory() as folder, redirect_stdout(StringIO()) as output:
        module = Path(folder, "subjects.py")
        module.write_text("\n".join(re.findall(r"`(\w+ = \{.*)`", page)))
        assert main([str(module)]) == 0
    assert output.getvalue().endswith("3 checked, 0 failed\n")
