#!/bin/bash
# Run the core's tests in a Python without QGIS: tools/test-core.sh newest|oldest [pytest arguments]
set -euo pipefail
cd "$(dirname "$0")/.."

# Prints the first of the given Python versions that is on the path or in pyenv.
find_python() {
    local version
    for version in "$@"; do
        PYENV_VERSION=$version "python$version" -c 'import ensurepip, sys; print(sys.executable)' 2>/dev/null && return
    done
}

case ${1:-} in
newest)
    python=$(find_python 3.14 3.13 3.12) || python=.venv/bin/python
    packages=(numpy pandas scipy "$(grep '^pytest==' tools/requirements-test.txt)")
    ;;
oldest)
    python=$(find_python 3.9) || { echo "Skipped: this machine has no Python 3.9."; exit 0; }
    packages=('numpy==1.20.*' 'pandas==1.3.*' 'scipy==1.6.*' 'pytest==8.4.2')
    ;;
*)
    echo "Usage: $0 newest|oldest [pytest arguments]" >&2
    exit 2
    ;;
esac

venv=build/venv-$1
shift
[ -x "$venv/bin/pip" ] || "$python" -m venv "$venv"
"$venv/bin/python" -m pip install --quiet --upgrade --only-binary :all: "${packages[@]}"
"$venv/bin/python" --version
"$venv/bin/python" -m pip freeze | grep -E '^(numpy|pandas|scipy)=='
"$venv/bin/python" -m pytest tests/calc tests/released/test_cases.py tests/released/test_python_and_command_line.py "$@"
