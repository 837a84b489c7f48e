"""Starts the pytest that qc provides, with its libraries behind the project's own."""

import os
import runpy
import sys

if __name__ == "__main__":
    sys.path[0] = os.getcwd()
    sys.path.append(os.environ["QC_PYTEST_PATH"])
    runpy.run_module("pytest", run_name="__main__", alter_sys=True)
