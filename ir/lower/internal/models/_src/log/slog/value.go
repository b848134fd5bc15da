package slog

// The real Value packs strings and groups into a pointer and a length.

type (
	stringptr string
	groupptr  *[]Attr
)

func StringValue(value string) Value { return Value{num: uint64(len(value)), any: stringptr(value)} }

func GroupValue(as ...Attr) Value {
	members := as
	if countEmptyGroups(as) > 0 {
		members = nil
		for _, a := range as {
			if !a.Value.isEmptyGroup() {
				members = append(members, a)
			}
		}
	}
	return Value{num: uint64(len(members)), any: groupptr(&members)}
}

func (v Value) str() string   { return string(v.any.(stringptr)) }
func (v Value) group() []Attr { return *v.any.(groupptr) }

func (v Value) String() string {
	if v.Kind() == KindString {
		return v.str()
	}
	return string(v.append(nil))
}

func (v Value) Group() []Attr {
	if v.Kind() != KindGroup {
		panic("Group: bad kind")
	}
	return v.group()
}
