package reflect

// identical is v == w. A real Value holds a pointer-shaped value itself, where the model's refers to a copy.
func identical(v, w Value) bool {
	switch v.kind {
	case Chan, Func, Map, Pointer, UnsafePointer:
		if v.kind == w.kind && v.access == w.access && !v.CanAddr() {
			return v.Type() == w.Type() && v.Pointer() == w.Pointer()
		}
	}
	return v == w
}
