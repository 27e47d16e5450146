# shellcheck shell=bash
# Keeps translations/ in step with the sources. Both run in the project's root.

# update_translations FOLDER. New strings are added as unfinished, and those that are gone are dropped.
update_translations() {
    PATH=/usr/lib/qt6/bin:$PATH lupdate -silent app core widgets -I . -locations none -no-obsolete -ts "$1"/*.ts
}

check_translations() {
    local copy=build/translations-check
    rm -rf "$copy"
    cp -r translations "$copy"
    update_translations "$copy"
    if grep -B 1 'type="unfinished"' "$copy"/*.ts || ! diff -ru translations "$copy"; then
        echo "The translations lag behind the sources. Run ./run translations, and fill in what is unfinished." >&2
        return 1
    fi
}
