package ir

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
)

// ErrTooLarge is the error of [Print] for targets that reach too much code. Through
// reflection there may be no end to it.
var ErrTooLarge = errors.New("the targets reach too much library code to print all of it")

// mostLibraryFuncs is how many functions that are not the user's [Print] goes through.
const mostLibraryFuncs = 400

// Print writes the targets, and all that they reach, as one CIVL-IR file, or else
// nothing. contractOf gives the contract to show for a function; nil means [Func.Contract].
func Print(w io.Writer, targets []*Target, contractOf func(*Func) *Contract) error {
	return newPrinter(contractOf).print(w, targets)
}

// PrintExecuted is [Print] for targets that have been checked. Of the code that is not
// the user's, it leaves out the bodies and methods that those checks did not need.
func PrintExecuted(w io.Writer, targets []*Target, contractOf func(*Func) *Contract) error {
	p := newPrinter(contractOf)
	p.executed = true
	return p.print(w, targets)
}

func (p *printer) print(w io.Writer, targets []*Target) error {
	p.deep = true
	p.open = slices.ContainsFunc(targets, func(t *Target) bool { return !t.Kind.Closed() })
	for _, t := range targets {
		p.target(t)
	}
	text := p.finish()
	if p.overflowed() {
		return ErrTooLarge
	}
	_, err := w.Write(text)
	return err
}

func (p *printer) overflowed() bool {
	return p.deep && !p.executed && p.libraryFuncs > mostLibraryFuncs
}

// String returns f's contract and body as CIVL-IR text, without what they refer to.
func (f *Func) String() string {
	p := newPrinter(nil)
	p.function(f)
	return p.codeText.String()
}

// Digest summarizes f's contract and body with their positions and types. Other
// functions and package-level variables count by their names alone.
func Digest(f *Func) [sha256.Size]byte {
	p := newPrinter(nil)
	p.function(f)
	return sha256.Sum256(p.finish())
}

// A printer names each thing when it first meets it, and defines it later.
type printer struct {
	contractOf   func(*Func) *Contract
	deep         bool // define the functions and variables that are mentioned
	open         bool // some target needs the usage of variables
	executed     bool // leave out what no check has needed
	pending      []func()
	libraryFuncs int

	targetText, codeText, typeText, dataText bytes.Buffer

	symbols, tags, everLocal names
	types                    map[*Type]string
	fields                   map[*Type][]string
	funcs                    map[*Func]string
	globals                  map[*Var]string
	methods                  map[Method]string
	dynamics                 map[*RuntimeType]*methodTable
	tables                   []*methodTable
	keys                     []string // of the methods that are invoked

	// Of the function being printed:
	file   string
	locals names
	vars   map[*Var]string
	labels map[*Location]string
}

// A methodTable is the part of a runtime type's methods that printed code can invoke.
type methodTable struct {
	dynamic *RuntimeType
	id      string
	entries string
}

func newPrinter(contractOf func(*Func) *Contract) *printer {
	if contractOf == nil {
		contractOf = (*Func).Contract
	}
	return &printer{
		contractOf: contractOf,
		symbols:    names{}, tags: names{}, everLocal: names{},
		types: map[*Type]string{}, fields: map[*Type][]string{}, funcs: map[*Func]string{},
		globals: map[*Var]string{}, methods: map[Method]string{}, dynamics: map[*RuntimeType]*methodTable{},
	}
}

func (p *printer) later(work func()) { p.pending = append(p.pending, work) }

func (p *printer) enter(file string) { p.file, p.locals, p.vars = file, names{}, map[*Var]string{} }

func (p *printer) finish() []byte {
	for i := 0; i < len(p.pending) && !p.overflowed(); i++ {
		p.enter("")
		p.pending[i]()
	}
	for _, table := range p.tables {
		d := table.dynamic
		fmt.Fprintf(&p.dataText, "$dynamic %s %s%s%s", p.typeName(d.Type), table.id, renamed(table.id, d.Name), flag("comparable", d.Comparable))
		if len(d.Methods) > 0 {
			fmt.Fprintf(&p.dataText, "\n  @keys(%s)", quoteAll(d.Methods))
		}
		p.dataText.WriteString(table.entries + ";\n")
	}
	return slices.Concat(p.targetText.Bytes(), p.codeText.Bytes(), []byte("\n"), p.typeText.Bytes(), p.dataText.Bytes())
}

func (k TargetKind) String() string {
	return [...]string{"", "contract", "exported", "machine", "test", "fuzz", "main", "spec"}[k]
}

func (p *printer) target(t *Target) {
	w := &p.targetText
	fmt.Fprintf(w, "$target @name(%q) @kind(%s)%s%s", t.Name, t.Kind, note("package", t.Package), p.at(t.Pos)+flag("narrow", t.Narrow)+flag("textual", t.Textual)+flag("asksdefined", t.AsksDefined))
	for _, instance := range t.Instances {
		if instance.Func == nil {
			continue
		}
		fmt.Fprintf(w, "\n  @instance(%s, %q", p.funcName(instance.Func), instance.TypeArgs)
		if m := instance.Machine; m != nil {
			id := p.symbol(t.Name + "_machine")
			p.later(func() { p.machine(id, m) })
			w.WriteString(", " + id)
		}
		w.WriteString(")")
	}
	w.WriteString(faultNotes(t.Faults) + ";\n")
}

func (p *printer) machine(id string, m *Machine) {
	fmt.Fprintf(&p.codeText, "\n$machine void %s(%s)", id, p.declaration(m.Self))
	for _, f := range m.Methods {
		fmt.Fprintf(&p.codeText, " @step(%s)", p.funcName(f))
	}
	p.codeText.WriteString(p.clauses("\n  $invariant", CatInvariant, m.Invariants) + ";\n")
}

func (p *printer) funcName(f *Func) string {
	id, known := p.funcs[f]
	if !known {
		id = p.symbol(f.Name)
		if p.funcs[f] = id; f.Origin != OriginUser {
			p.libraryFuncs++
		}
		if p.deep {
			p.later(func() { p.function(f) })
		} else {
			fmt.Fprintf(&p.dataText, "// %s is %q %q\n", id, f.Package, f.Name)
		}
	}
	return id
}

func (p *printer) globalName(v *Var) string {
	id, known := p.globals[v]
	if !known {
		id = p.symbol(v.Name)
		p.globals[v] = id
		p.later(func() { p.global(id, v) })
	}
	return id
}

func (p *printer) global(id string, v *Var) {
	g := v.Global
	text := "$core_f " + p.typeName(v.T) + " " + id + renamed(id, v.Name) + note("source", v.Source) +
		note("package", g.Package) + p.at(v.Pos) + flag("eager", g.Eager) + flag("perprocess", g.PerProcess)
	if p.deep && g.Init != nil {
		if f := g.Init(); f != nil {
			text += " @init(" + p.funcName(f) + ")"
		}
	}
	if p.open && g.Usage != nil {
		usage := g.Usage()
		text += flag("fixed", usage.Mutability == Fixed) + flag("frozen", usage.Mutability == Frozen) + flag("private", !usage.Escapes) +
			flag("elsewhere", usage.WrittenElsewhere) + flag("exposed", usage.Exposed)
	}
	p.dataText.WriteString(text + ";\n")
}

func (p *printer) dynamicName(d *RuntimeType) string {
	table := p.dynamics[d]
	if table == nil {
		table = &methodTable{dynamic: d, id: p.symbol("type_" + d.Name)}
		p.dynamics[d], p.tables = table, append(p.tables, table)
		p.typeName(d.Type)
		for _, key := range p.keys {
			p.bind(table, key)
		}
	}
	return table.id
}

func (p *printer) methodName(m *Method) string {
	id, known := p.methods[*m]
	if known {
		return id
	}
	id = p.symbol("method_" + m.Name)
	p.methods[*m] = id
	abstract := ""
	if m.Abstract != nil {
		abstract = " @abstract(" + p.funcName(m.Abstract) + ")"
	}
	fmt.Fprintf(&p.dataText, "$method %s @key(%q) @name(%q)%s;\n", id, m.Key, m.Name, abstract)
	if !slices.Contains(p.keys, m.Key) {
		p.keys = append(p.keys, m.Key)
		for _, table := range p.tables {
			p.bind(table, m.Key)
		}
	}
	return id
}

func (p *printer) bind(table *methodTable, key string) {
	d := table.dynamic
	if !p.deep || d.Method == nil || !strings.HasPrefix(key, "$") && !slices.Contains(d.Methods, key) {
		return
	}
	if p.overflowed() || p.executed && !d.wasDispatched(key) {
		return
	}
	if f := d.Method(key); f != nil {
		table.entries += fmt.Sprintf("\n  @method(%q, %s)", key, p.funcName(f))
	}
}
