"""Has pytest collect each `*.test.py`, and run its tests as run.py does."""

import asyncio

import pytest
import run


def pytest_configure(config):
    config.addinivalue_line("python_files", "*" + run.SUFFIX)


def pytest_pycollect_makemodule(module_path, parent):
    if module_path.name.endswith(run.SUFFIX):
        return SpecFile.from_parent(parent, path=module_path)
    return None


class SpecFile(pytest.File):
    def collect(self):
        self.file = run.TestFile(self.path)
        return [SpecTest.from_parent(self, name=name) for name in self.file.names]


class SpecTest(pytest.Item):
    def runtest(self):
        if problem := asyncio.run(self.parent.file.run(self.name)):
            pytest.fail(problem, pytrace=False)

    def reportinfo(self):
        return self.path, None, self.name
