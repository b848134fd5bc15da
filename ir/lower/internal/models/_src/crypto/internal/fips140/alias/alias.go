package alias

func AnyOverlap(x, y []byte) bool {
	return len(x) > 0 && len(y) > 0 && (holds(x, &y[0]) || holds(y, &x[0]))
}

func holds(b []byte, p *byte) bool {
	for i := range b {
		if &b[i] == p {
			return true
		}
	}
	return false
}
