package syntax

import (
	"bytes"
	"strconv"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// decode returns src as UTF-8 with no byte-order mark, and with "\n" at the end of each line.
func decode(src []byte) string {
	var from encoding.Encoding
	switch {
	case bytes.HasPrefix(src, []byte("\xff\xfe\x00\x00")), bytes.HasPrefix(src, []byte("\x00\x00\xfe\xff")):
		from = utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case bytes.HasPrefix(src, []byte("\xfe\xff")), len(src) > 1 && src[0] == 0 && src[1] != 0:
		from = unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	case bytes.HasPrefix(src, []byte("\xff\xfe")), len(src) > 1 && src[0] != 0 && src[1] == 0:
		from = unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	}
	if from != nil {
		if decoded, err := from.NewDecoder().Bytes(src); err == nil {
			src = decoded
		}
	}
	return strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(strings.TrimPrefix(string(src), "\ufeff"))
}

const longestQuote = 200

// Source returns the text of s on one line, shortened if it is long.
func (s Span) Source() string {
	end := min(s.end, s.start+4*longestQuote)
	text := []rune(strings.Join(strings.Fields(string(s.File.text[s.start:end])), " "))
	if len(text) > longestQuote || end < s.end {
		return string(text[:min(len(text), longestQuote)]) + "..."
	}
	return string(text)
}

// unquote reads a character or string literal, with the escapes of both C and Go.
func unquote(literal string) (string, bool) {
	var value []byte
	for rest := literal[1 : len(literal)-1]; rest != ""; {
		r, multibyte, tail, err := strconv.UnquoteChar(rest, 0)
		switch {
		case err == nil && multibyte:
			value, rest = utf8.AppendRune(value, r), tail
		case err == nil:
			value, rest = append(value, byte(r)), tail
		case len(rest) > 1 && strings.ContainsRune(`'"?`, rune(rest[1])):
			value, rest = append(value, rest[1]), rest[2:]
		case strings.HasPrefix(rest, `\0`):
			value, rest = append(value, 0), rest[2:]
		default:
			return "", false
		}
	}
	return string(value), true
}
