PG_CONFIG ?= pg_config
PREFIX ?= /usr/local
BUILD ?= build
JOBS ?= $(shell getconf _NPROCESSORS_ONLN)
export PG_CONFIG BUILD JOBS

.PHONY: build deps demo psql shell check-bills dashboard dashboard-test test test-safety test-spreadsheets test-manual \
	test-upgrade test-parallel test-pg18 lint sanitize sanitize-sql sanitize-threads reference check-statements fuzz \
	bench install uninstall deb clean

build: deps
	@tools/build gridsettle_module gridsettle_sql gridsettle

deps:
	@tools/deps build

demo: build
	@tools/cluster run demo tools/demo "$$DATA"

psql: build
	@tools/cluster run demo psql -d demo

shell: build
	@mkdir -p "$(BUILD)/tutorial"
	@tools/cluster run tutorial env --chdir="$(BUILD)/tutorial" bash

check-bills: build
	@tools/cluster once tools/check-bills "$${BILLS:-bills.xlsx}" "$$DISPUTE" "$$INPUTS"

dashboard: build
	@tools/cluster once tools/dashboard

dashboard-test: build
	@tools/deps browser
	@DASHBOARD_OVER=0.2.0 tools/cluster once tools/dashboard tests/dashboard.py "$(BUILD)/dashboard"

test:
	@tools/deps build test
	@tools/build all
	@tests/run

test-safety: build
	@tools/deps test safety deb
	@tests/run safety

test-spreadsheets: build
	@tools/deps test office
	@tests/run spreadsheets

test-manual: build
	@tools/deps test
	@tests/run manual

test-upgrade: build
	@tools/deps test
	@tests/upgrade/run

test-parallel: build
	@tools/deps test
	@tests/run parallel

test-pg18:
	@tools/deps build test
	@tests/postgres18

sanitize:
	@tools/deps build test
	@tests/sanitize $(PARTS)

sanitize-sql: build
	@tools/deps test
	@tests/sanitize sql

sanitize-threads: build
	@tools/deps test
	@tests/sanitize threads

lint: build
	@tools/deps test lint
	@tools/lint

check-statements: build
	@tools/deps test office browser render
	@tests/run cli tests/rendering

fuzz:
	@tools/deps build fuzz
	@tests/fuzz/run

bench: build
	@tools/deps bench
	@SERVER_OPTIONS="-c shared_buffers=2GB $$SERVER_OPTIONS" tools/cluster once tests/bench/run $(PARTS)

reference: build
	@tools/reference

install: build
	cmake --install "$(BUILD)" --prefix "$(PREFIX)"

uninstall:
	rm -f "$(DESTDIR)$(PREFIX)/bin/gridsettle" "$(DESTDIR)$$("$(PG_CONFIG)" --pkglibdir)/gridsettle.so"
	rm -f "$(DESTDIR)$$("$(PG_CONFIG)" --sharedir)"/extension/gridsettle.control
	rm -f "$(DESTDIR)$$("$(PG_CONFIG)" --sharedir)"/extension/gridsettle--*.sql
	rm -rf "$(DESTDIR)$(PREFIX)/share/doc/gridsettle"

deb: build
	@tools/deps deb
	cpack --config "$(BUILD)/CPackConfig.cmake" -B "$(BUILD)"

clean:
	@tools/cluster remove demo
	@tools/cluster remove tutorial
	rm -rf "$(BUILD)"
