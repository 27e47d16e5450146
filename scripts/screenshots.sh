# shellcheck shell=bash
# The pictures of the documentation, all of generated demos.

# take_screenshots PROGRAMS FOLDER
take_screenshots() {
    local programs=$1 folder=$2 scratch
    scratch=$(mktemp -d)
    # shot NAME ARGUMENTS…, with nobody's settings.
    shot() {
        XDG_CONFIG_HOME=$scratch XDG_DATA_HOME=$scratch QT_QPA_PLATFORM=offscreen \
            "$programs/fadescope" --language en --theme light --screenshot "$folder/$1.png" "${@:2}"
    }
    shot signal demo:bursts
    shot bursts demo:bursts --view bursts --theme dark
    shot fading demo:fading --view fading
    shot cells demo:lte --view cells
    shot route demo:drive --view route
    shot interference demo:sounding --view interference
    shot planning --view planning
    shot live demo:radio
    shot lessons --view lessons
    "$programs/fadescope-cli" report demo:drive --language en --out "$scratch/report.pdf"
    pdftoppm -png -r 80 -singlefile "$scratch/report.pdf" "$folder/report"
    rm -r "$scratch"
}
