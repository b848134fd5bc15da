package report

import (
	"os"
	"strings"
)

// Sources reads the files that positions refer to, each once. A relative name is
// taken from the current directory. The zero value is ready to use.
type Sources struct{ lines map[string][]string }

// Lines returns the lines of a file without their ends, or nil if it cannot be read.
func (s *Sources) Lines(file string) []string {
	lines, known := s.lines[file]
	if known {
		return lines
	}
	if info, err := os.Stat(file); err == nil && info.Mode().IsRegular() {
		data, _ := os.ReadFile(file) // then there are no lines
		for line := range strings.Lines(string(data)) {
			lines = append(lines, strings.TrimRight(line, "\r\n"))
		}
	}
	if s.lines == nil {
		s.lines = map[string][]string{}
	}
	s.lines[file] = lines
	return lines
}

// Line returns the line at p, or "".
func (s *Sources) Line(p Position) string {
	if lines := s.Lines(p.File); p.IsValid() && p.Line <= len(lines) {
		return lines[p.Line-1]
	}
	return ""
}
