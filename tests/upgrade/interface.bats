#!/usr/bin/env bats
# sql/interface.txt has only gained since a release. Start it with tests/upgrade/run.
load ../cli/helpers

# breaches OLD NEW: a line for each object whose users would notice the difference.
breaches() {
    awk '
        /^#/ { next }
        {
            is_routine = $1 ~ /^(function|aggregate|procedure)$/
            name = $2
            sub(is_routine ? "\\(.*" : "\\.[^.]*$", "", name)
            object = (is_routine ? "routine" : $1) " " name
            if (NR == FNR) old[object] = old[object] $0 "\n"; else new[object] = new[object] $0 "\n"
        }
        END {
            for (object in old) {
                may_gain_columns = object ~ /^(view|table) /
                if (may_gain_columns ? index(new[object], old[object]) != 1 : new[object] != old[object]) print object
            }
        }' "$1" "$2" | sort
}

# Each of these mends a wrong result, and own_objects.psql has a user's view that must survive it.
undo_mends() {
    sed -E -e '/^function fuel_cost\(/s/_price numeric DEFAULT NULL::numeric/_price numeric DEFAULT 0/g' \
        -e '/^function reconcile\(/s/tolerance numeric DEFAULT NULL::numeric/tolerance numeric DEFAULT 0/' \
        -e '/^function market_(date|hour)\(moment (text|timestamp without time zone)\)/d' "$1"
}

@test "the interface has only gained since $RELEASE" {
    equal "$(breaches <(undo_mends "$RELEASE_FOLDER/source/sql/interface.txt") <(undo_mends "$ROOT/sql/interface.txt"))" ""
}

@test "a loss, an overload, a new field and a column in the middle are each noticed" {
    cd "$BATS_TEST_TMPDIR"
    write old 'function gone()' 'function f(a text)' 'type t.a text' 'view grown.a text' 'view v.a text' 'view v.b text'
    write new 'function added()' 'function f(a text)' 'function f(a date)' 'type t.a text' 'type t.b text' \
        'view grown.a text' 'view grown.b text' 'view v.a text' 'view v.c text' 'view v.b text'
    equal "$(breaches old new | paste -sd,)" "routine f,routine gone,type t,view v"
}
