package sync

// noteWrite is monitored, so that a change of the map counts against a frame.
func (m *Map) noteWrite() { m.written = false }
