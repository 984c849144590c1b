# Sourced with $root set. `use_environment run develop` makes sure that .venv holds those
# files of requirements/, and sets $python. When it already does, no Python is started.

use_environment() {
    python="$root/.venv/bin/python"
    for group in "$@"; do
        if [ ! -x "$python" ] || ! cmp -s "$root/requirements/$group.txt" "$root/.venv/$group.txt"
        then
            set_up_environment "$@" >&2 </dev/null || exit 2
            return
        fi
    done
}

set_up_environment() {
    for candidate in python3 python3.14 python3.13 python3.12 python3.11; do
        if "$candidate" -I -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null; then
            "$candidate" -I "$root/tools/environment.py" "$@"
            return
        fi
    done
    echo "lpjudge needs Python 3.11 or later, as python3 on the PATH."
    return 1
}
