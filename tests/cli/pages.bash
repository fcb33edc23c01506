# shellcheck shell=bash
# Runs the examples of a page of the manual.

# blocks LANGUAGE PAGE
blocks() {
    # shellcheck disable=SC2016 # the backticks are Markdown's
    sed -n '/^```'"$1"'$/,/^```$/{/^```/!p}' "$2"
}

# prints COMMAND SHOWN: the command succeeds and prints that, where … stands for anything.
prints() {
    local pattern=${2%$'\n'}
    eval "$1" >printed 2>&1 || { echo "failed: $1" && cat printed && return 1; }
    pattern=${pattern//\[/\\[}
    pattern=${pattern//\*/\\*}
    pattern=${pattern//\?/\\?}
    # shellcheck disable=SC2053 # it is meant as a pattern
    [[ $(sed 's/ *$//' printed) == ${pattern//…/*} ]] || { printf '$ %s\nshown:\n%s\nprinted:\n%s\n' "$1" "$2" "$(<printed)" && return 1; }
}

# follow PAGE: runs its console blocks, and compares what each command prints with what the page shows.
follow() {
    local lines line command="" shown=""
    mapfile -t lines < <(blocks console "$1")
    ((${#lines[@]} > 0))
    for line in "${lines[@]}" '$ '; do
        if [[ $line == '$ '* ]]; then
            prints "$command" "$shown"
            command=${line#'$ '} shown=""
        else
            shown+=$line$'\n'
        fi
    done
}
