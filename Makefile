GOLANGCI_VERSION := v2.12.2
GOBIN := $(or $(shell go env GOBIN),$(shell go env GOPATH)/bin)
GOLANGCI := $(or $(shell command -v golangci-lint),$(GOBIN)/golangci-lint)
SOURCES = $(shell find . -name '*.go' -not -path '*/testdata/*')

.PHONY: bench build test test-long mutants format-check vet lint self-check generate clean

build:
	go build ./...
	go build -o bin/civlvet ./cmd/civlvet

test:
	.ci/need z3
	go test ./...

# Also the suites that take minutes or need a browser or the module proxy.
test-long:
	.ci/need z3 cvc5 chromium
	CIVLVET_LONG=1 go test -timeout 2h ./...

# Ratios against other tools, and against itself on ten times the input. See docs/performance.md.
bench:
	.ci/need spin gcc
	go test -run '^$$' -bench . -benchtime 1x -timeout 1h ./cmd/civlvet

# Mutates the proved acceptance cases. No mutant that breaks its contract natively may be proved.
mutants:
	.ci/need z3
	CIVLVET_LONG=1 go test -timeout 1h -v -run TestMutants ./cmd/civlvet/internal/gentest

format-check:
	@unformatted=$$(gofmt -l $(SOURCES)); [ -z "$$unformatted" ] || { echo "not formatted: $$unformatted"; exit 1; }

# ANTLR's generated parsers have unreachable statements. The other packages get every check.
vet:
	go vet -unreachable=false ./...
	go vet $$(go list ./... | grep -v /grammar)

lint: $(GOLANGCI)
	$(GOLANGCI) run

$(GOBIN)/golangci-lint:
	go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(GOLANGCI_VERSION)

self-check: build
	bin/civlvet ./...

generate:
	go generate ./...

clean:
	rm -rf bin
