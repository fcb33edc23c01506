#!/usr/bin/env bats
# What make install and make deb deliver, served by a private cluster so that the system stays as it is.
load ../helpers

setup() {
    cd "$BATS_TEST_TMPDIR" || return
    export INSTALLED_IN="$PWD/some root"
    umask 022
}

# settles_with COMMAND
settles_with() {
    # shellcheck disable=SC2016 # for the inner shell
    run -0 "$ROOT/tools/cluster" once bash -ec \
        '"$0" init; "$0" sample month; "$0" load month; "$0" settle 1402/07; "$0" verify 1' "$1"
    contains "$output" "1402/07 is issued as run 1" "Run 1 verifies"
}

@test "make install delivers all that a month needs, and make uninstall takes it away" {
    make -C "$ROOT" install DESTDIR="$INSTALLED_IN"
    settles_with "$INSTALLED_IN/usr/local/bin/gridsettle"
    make -C "$ROOT" uninstall DESTDIR="$INSTALLED_IN"
    equal "$(find "$INSTALLED_IN" -type f)" ""
}

@test "so does make deb, in packages that can stand beside those for another PostgreSQL" {
    command -v dpkg-deb || skip "this is not Debian or Ubuntu"
    run -0 make -C "$ROOT" deb
    extension=$(sed -n 's/.*package: \(.*postgresql-.*\.deb\) generated.*/\1/p' <<<"$output")
    command=$(sed -n 's/.*package: \(.*\/gridsettle_.*\.deb\) generated.*/\1/p' <<<"$output")
    contains "$(dpkg-deb --field "$extension" Depends)" "(>= $(pg_config --version | grep -oE '[0-9]+\.[0-9]+' | head -n 1)), " libglpk "gridsettle (>="
    contains "$(dpkg-deb --field "$command" Depends)" libpqxx
    contains "$(dpkg-deb --field "$command" Replaces)" "postgresql-15-gridsettle (<< 0.2.0)"

    # No file may lie outside the folders of its PostgreSQL version, or the package for another would hold it too.
    dpkg-deb --extract "$extension" "$INSTALLED_IN"
    major=$(sql "SELECT current_setting('server_version_num')::integer / 10000")
    equal "$(find "$INSTALLED_IN" -type f -not -path "*/postgresql/$major/*")" ""
    dpkg-deb --extract "$command" "$INSTALLED_IN"
    settles_with "$INSTALLED_IN/usr/bin/gridsettle"
    [[ -f $INSTALLED_IN/usr/share/doc/gridsettle/rates/market_rates.csv ]]
    new_database
    run -0 "$INSTALLED_IN/usr/bin/gridsettle" load-rates
    contains "$output" "public rates"
}

@test "META.json knows this version, and each release has its dump and its upgrade" {
    version=$(gridsettle --version | cut -d' ' -f2)
    equal "$(psql -XAtq -v meta="$(<"$ROOT/META.json")" <<<"SELECT jsonb_path_query_array(:'meta', 'strict \$.**.version')")" \
        "[\"$version\", \"$version\", \"1.0.0\"]"
    while read -r released _; do
        [[ -f $ROOT/tests/formats/$released.sql.gz ]]
    done <"$ROOT/tests/upgrade/releases.txt"
    for dump in "$ROOT"/tests/formats/*.sql.gz; do
        released=$(basename "$dump" .sql.gz)
        [[ $released == "$version" || -f $ROOT/sql/upgrades/$released.sql ]]
    done
}
