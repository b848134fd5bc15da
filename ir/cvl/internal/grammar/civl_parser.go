// Code generated from CIVL.g4 by ANTLR. DO NOT EDIT.

package grammar // CIVL
import (
	"fmt"
	"strconv"
	"sync"

	"github.com/antlr4-go/antlr/v4"
)

// Suppress unused import errors
var _ = fmt.Printf
var _ = strconv.Itoa
var _ = sync.Once{}

type CIVLParser struct {
	*antlr.BaseParser
}

var CIVLParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func civlParserInit() {
	staticData := &CIVLParserStaticData
	staticData.LiteralNames = []string{
		"", "'$target'", "'$method'", "';'", "'struct'", "'union'", "'{'", "'}'",
		"'typedef'", "'='", "'$system_f'", "'<'", "','", "'>'", "'$abstract_f'",
		"'$pure_f'", "'$state_f'", "'$atomic_f'", "'$core_f'", "'$dynamic'",
		"'$machine'", "'$domain'", "'('", "')'", "'*'", "'['", "']'", "'$requires'",
		"'$ensures'", "'$when'", "'$panics'", "'$decreases'", "'$invariant'",
		"'$assigns'", "'$depends_on'", "'$captures'", "'$mode'", "'$ample'",
		"':'", "'$choose'", "'$if'", "'$else'", "'goto'", "'$atomic_enter'",
		"'$atomic_exit'", "'$yield'", "'$wait'", "'return'", "'$assert'", "'$assume'",
		"'$loop'", "'$spawn'", "'.'", "'-'", "'!'", "'~'", "'&'", "'/'", "'%'",
		"'+'", "'<<'", "'<='", "'>='", "'=='", "'!='", "'^'", "'|'", "'&&'",
		"'||'", "'==>'", "'?'", "'..'", "'$lambda'", "'$forall'", "'$exists'",
		"", "", "", "", "", "", "", "", "", "", "'/*'",
	}
	staticData.SymbolicNames = []string{
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "ID", "INT", "REAL", "FLOAT", "CHAR", "STRING",
		"NOTE", "INCLUDE", "COMMENT", "SPACE", "OPEN_COMMENT", "UNKNOWN", "TYPE",
	}
	staticData.RuleNames = []string{
		"declaration", "prefix", "typeParams", "variable", "name", "specifier",
		"declarator", "nested", "parameters", "dimension", "typeName", "typeArgs",
		"clause", "ample", "block", "statement", "dependency", "jump", "primitive",
		"expr", "argument", "elements", "element",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 87, 622, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15, 7, 15,
		2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7, 20, 2,
		21, 7, 21, 2, 22, 7, 22, 1, 0, 1, 0, 1, 0, 3, 0, 50, 8, 0, 1, 0, 5, 0,
		53, 8, 0, 10, 0, 12, 0, 56, 9, 0, 1, 0, 1, 0, 3, 0, 60, 8, 0, 1, 0, 1,
		0, 1, 0, 5, 0, 65, 8, 0, 10, 0, 12, 0, 68, 9, 0, 1, 0, 1, 0, 1, 0, 1, 0,
		5, 0, 74, 8, 0, 10, 0, 12, 0, 77, 9, 0, 1, 0, 1, 0, 1, 0, 1, 0, 3, 0, 83,
		8, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 5, 0, 91, 8, 0, 10, 0, 12, 0,
		94, 9, 0, 1, 0, 1, 0, 5, 0, 98, 8, 0, 10, 0, 12, 0, 101, 9, 0, 1, 0, 1,
		0, 1, 0, 3, 0, 106, 8, 0, 1, 0, 3, 0, 109, 8, 0, 3, 0, 111, 8, 0, 1, 1,
		1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
		1, 1, 1, 1, 3, 1, 128, 8, 1, 1, 2, 1, 2, 1, 2, 1, 2, 5, 2, 134, 8, 2, 10,
		2, 12, 2, 137, 9, 2, 1, 2, 1, 2, 1, 3, 1, 3, 1, 3, 5, 3, 144, 8, 3, 10,
		3, 12, 3, 147, 9, 3, 1, 4, 1, 4, 1, 5, 1, 5, 1, 5, 3, 5, 154, 8, 5, 1,
		5, 1, 5, 3, 5, 158, 8, 5, 1, 5, 1, 5, 1, 5, 1, 5, 3, 5, 164, 8, 5, 3, 5,
		166, 8, 5, 1, 6, 5, 6, 169, 8, 6, 10, 6, 12, 6, 172, 9, 6, 1, 6, 1, 6,
		1, 6, 1, 6, 1, 6, 3, 6, 179, 8, 6, 1, 6, 1, 6, 5, 6, 183, 8, 6, 10, 6,
		12, 6, 186, 9, 6, 3, 6, 188, 8, 6, 1, 7, 1, 7, 1, 7, 3, 7, 193, 8, 7, 1,
		8, 1, 8, 1, 8, 1, 8, 5, 8, 199, 8, 8, 10, 8, 12, 8, 202, 9, 8, 3, 8, 204,
		8, 8, 1, 8, 1, 8, 1, 9, 1, 9, 3, 9, 210, 8, 9, 1, 9, 1, 9, 1, 10, 1, 10,
		1, 10, 1, 11, 1, 11, 1, 11, 1, 11, 5, 11, 221, 8, 11, 10, 11, 12, 11, 224,
		9, 11, 1, 11, 1, 11, 3, 11, 228, 8, 11, 1, 11, 1, 11, 1, 12, 1, 12, 1,
		12, 1, 12, 1, 12, 5, 12, 237, 8, 12, 10, 12, 12, 12, 240, 9, 12, 1, 12,
		1, 12, 1, 12, 1, 12, 1, 12, 5, 12, 247, 8, 12, 10, 12, 12, 12, 250, 9,
		12, 3, 12, 252, 8, 12, 1, 12, 1, 12, 5, 12, 256, 8, 12, 10, 12, 12, 12,
		259, 9, 12, 1, 12, 1, 12, 1, 12, 1, 12, 1, 12, 5, 12, 266, 8, 12, 10, 12,
		12, 12, 269, 9, 12, 1, 12, 1, 12, 5, 12, 273, 8, 12, 10, 12, 12, 12, 276,
		9, 12, 1, 12, 1, 12, 1, 12, 1, 12, 5, 12, 282, 8, 12, 10, 12, 12, 12, 285,
		9, 12, 3, 12, 287, 8, 12, 1, 13, 1, 13, 1, 13, 1, 13, 1, 13, 1, 13, 1,
		13, 1, 13, 1, 13, 3, 13, 298, 8, 13, 1, 13, 1, 13, 1, 13, 1, 13, 1, 13,
		1, 13, 1, 13, 3, 13, 307, 8, 13, 1, 14, 1, 14, 1, 14, 5, 14, 312, 8, 14,
		10, 14, 12, 14, 315, 9, 14, 1, 14, 1, 14, 1, 15, 1, 15, 1, 15, 1, 15, 1,
		15, 1, 15, 5, 15, 325, 8, 15, 10, 15, 12, 15, 328, 9, 15, 1, 15, 1, 15,
		1, 15, 1, 15, 1, 15, 1, 15, 1, 15, 1, 15, 3, 15, 338, 8, 15, 1, 15, 5,
		15, 341, 8, 15, 10, 15, 12, 15, 344, 9, 15, 1, 15, 3, 15, 347, 8, 15, 1,
		15, 1, 15, 1, 15, 1, 15, 1, 15, 3, 15, 354, 8, 15, 1, 15, 1, 15, 3, 15,
		358, 8, 15, 1, 15, 3, 15, 361, 8, 15, 1, 15, 5, 15, 364, 8, 15, 10, 15,
		12, 15, 367, 9, 15, 3, 15, 369, 8, 15, 1, 16, 1, 16, 1, 16, 1, 16, 1, 16,
		5, 16, 376, 8, 16, 10, 16, 12, 16, 379, 9, 16, 3, 16, 381, 8, 16, 1, 16,
		1, 16, 1, 17, 1, 17, 1, 17, 3, 17, 388, 8, 17, 1, 18, 3, 18, 391, 8, 18,
		1, 18, 1, 18, 1, 18, 1, 18, 1, 18, 3, 18, 398, 8, 18, 3, 18, 400, 8, 18,
		1, 18, 1, 18, 1, 18, 1, 18, 1, 18, 5, 18, 407, 8, 18, 10, 18, 12, 18, 410,
		9, 18, 1, 18, 1, 18, 3, 18, 414, 8, 18, 1, 18, 5, 18, 417, 8, 18, 10, 18,
		12, 18, 420, 9, 18, 1, 18, 1, 18, 1, 18, 1, 18, 5, 18, 426, 8, 18, 10,
		18, 12, 18, 429, 9, 18, 1, 18, 1, 18, 1, 18, 1, 18, 1, 18, 1, 18, 1, 18,
		1, 18, 3, 18, 439, 8, 18, 1, 18, 3, 18, 442, 8, 18, 1, 18, 1, 18, 3, 18,
		446, 8, 18, 1, 19, 1, 19, 1, 19, 3, 19, 451, 8, 19, 1, 19, 1, 19, 1, 19,
		1, 19, 1, 19, 3, 19, 458, 8, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1,
		19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19,
		1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 3, 19, 485,
		8, 19, 1, 19, 5, 19, 488, 8, 19, 10, 19, 12, 19, 491, 9, 19, 1, 19, 1,
		19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 5, 19, 501, 8, 19, 10, 19,
		12, 19, 504, 9, 19, 1, 19, 1, 19, 3, 19, 508, 8, 19, 1, 19, 1, 19, 1, 19,
		3, 19, 513, 8, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1,
		19, 1, 19, 1, 19, 3, 19, 525, 8, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19,
		1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1,
		19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19,
		1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1,
		19, 1, 19, 1, 19, 1, 19, 3, 19, 567, 8, 19, 1, 19, 1, 19, 3, 19, 571, 8,
		19, 1, 19, 1, 19, 3, 19, 575, 8, 19, 3, 19, 577, 8, 19, 1, 19, 1, 19, 1,
		19, 1, 19, 1, 19, 1, 19, 5, 19, 585, 8, 19, 10, 19, 12, 19, 588, 9, 19,
		3, 19, 590, 8, 19, 1, 19, 5, 19, 593, 8, 19, 10, 19, 12, 19, 596, 9, 19,
		1, 20, 1, 20, 3, 20, 600, 8, 20, 1, 21, 1, 21, 1, 21, 1, 21, 5, 21, 606,
		8, 21, 10, 21, 12, 21, 609, 9, 21, 1, 21, 3, 21, 612, 8, 21, 3, 21, 614,
		8, 21, 1, 21, 1, 21, 1, 22, 1, 22, 3, 22, 620, 8, 22, 1, 22, 0, 1, 38,
		23, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34,
		36, 38, 40, 42, 44, 0, 11, 1, 0, 4, 5, 2, 0, 75, 75, 87, 87, 1, 0, 27,
		32, 1, 0, 33, 34, 1, 0, 43, 45, 2, 0, 24, 24, 53, 56, 1, 0, 73, 74, 2,
		0, 24, 24, 57, 58, 2, 0, 53, 53, 59, 59, 3, 0, 11, 11, 13, 13, 61, 62,
		1, 0, 63, 64, 726, 0, 110, 1, 0, 0, 0, 2, 127, 1, 0, 0, 0, 4, 129, 1, 0,
		0, 0, 6, 140, 1, 0, 0, 0, 8, 148, 1, 0, 0, 0, 10, 165, 1, 0, 0, 0, 12,
		170, 1, 0, 0, 0, 14, 192, 1, 0, 0, 0, 16, 194, 1, 0, 0, 0, 18, 207, 1,
		0, 0, 0, 20, 213, 1, 0, 0, 0, 22, 216, 1, 0, 0, 0, 24, 286, 1, 0, 0, 0,
		26, 306, 1, 0, 0, 0, 28, 308, 1, 0, 0, 0, 30, 368, 1, 0, 0, 0, 32, 370,
		1, 0, 0, 0, 34, 384, 1, 0, 0, 0, 36, 445, 1, 0, 0, 0, 38, 512, 1, 0, 0,
		0, 40, 599, 1, 0, 0, 0, 42, 601, 1, 0, 0, 0, 44, 619, 1, 0, 0, 0, 46, 50,
		5, 1, 0, 0, 47, 48, 5, 2, 0, 0, 48, 50, 3, 8, 4, 0, 49, 46, 1, 0, 0, 0,
		49, 47, 1, 0, 0, 0, 50, 54, 1, 0, 0, 0, 51, 53, 5, 81, 0, 0, 52, 51, 1,
		0, 0, 0, 53, 56, 1, 0, 0, 0, 54, 52, 1, 0, 0, 0, 54, 55, 1, 0, 0, 0, 55,
		57, 1, 0, 0, 0, 56, 54, 1, 0, 0, 0, 57, 111, 5, 3, 0, 0, 58, 60, 3, 4,
		2, 0, 59, 58, 1, 0, 0, 0, 59, 60, 1, 0, 0, 0, 60, 61, 1, 0, 0, 0, 61, 62,
		7, 0, 0, 0, 62, 66, 3, 8, 4, 0, 63, 65, 5, 81, 0, 0, 64, 63, 1, 0, 0, 0,
		65, 68, 1, 0, 0, 0, 66, 64, 1, 0, 0, 0, 66, 67, 1, 0, 0, 0, 67, 69, 1,
		0, 0, 0, 68, 66, 1, 0, 0, 0, 69, 75, 5, 6, 0, 0, 70, 71, 3, 6, 3, 0, 71,
		72, 5, 3, 0, 0, 72, 74, 1, 0, 0, 0, 73, 70, 1, 0, 0, 0, 74, 77, 1, 0, 0,
		0, 75, 73, 1, 0, 0, 0, 75, 76, 1, 0, 0, 0, 76, 78, 1, 0, 0, 0, 77, 75,
		1, 0, 0, 0, 78, 79, 5, 7, 0, 0, 79, 80, 5, 3, 0, 0, 80, 111, 1, 0, 0, 0,
		81, 83, 3, 4, 2, 0, 82, 81, 1, 0, 0, 0, 82, 83, 1, 0, 0, 0, 83, 84, 1,
		0, 0, 0, 84, 85, 5, 8, 0, 0, 85, 86, 3, 10, 5, 0, 86, 87, 3, 12, 6, 0,
		87, 88, 5, 3, 0, 0, 88, 111, 1, 0, 0, 0, 89, 91, 3, 2, 1, 0, 90, 89, 1,
		0, 0, 0, 91, 94, 1, 0, 0, 0, 92, 90, 1, 0, 0, 0, 92, 93, 1, 0, 0, 0, 93,
		95, 1, 0, 0, 0, 94, 92, 1, 0, 0, 0, 95, 99, 3, 6, 3, 0, 96, 98, 3, 24,
		12, 0, 97, 96, 1, 0, 0, 0, 98, 101, 1, 0, 0, 0, 99, 97, 1, 0, 0, 0, 99,
		100, 1, 0, 0, 0, 100, 108, 1, 0, 0, 0, 101, 99, 1, 0, 0, 0, 102, 109, 3,
		28, 14, 0, 103, 104, 5, 9, 0, 0, 104, 106, 3, 38, 19, 0, 105, 103, 1, 0,
		0, 0, 105, 106, 1, 0, 0, 0, 106, 107, 1, 0, 0, 0, 107, 109, 5, 3, 0, 0,
		108, 102, 1, 0, 0, 0, 108, 105, 1, 0, 0, 0, 109, 111, 1, 0, 0, 0, 110,
		49, 1, 0, 0, 0, 110, 59, 1, 0, 0, 0, 110, 82, 1, 0, 0, 0, 110, 92, 1, 0,
		0, 0, 111, 1, 1, 0, 0, 0, 112, 128, 3, 4, 2, 0, 113, 128, 3, 26, 13, 0,
		114, 115, 5, 10, 0, 0, 115, 116, 5, 11, 0, 0, 116, 117, 5, 80, 0, 0, 117,
		118, 5, 12, 0, 0, 118, 119, 5, 80, 0, 0, 119, 128, 5, 13, 0, 0, 120, 128,
		5, 14, 0, 0, 121, 128, 5, 15, 0, 0, 122, 128, 5, 16, 0, 0, 123, 128, 5,
		17, 0, 0, 124, 128, 5, 18, 0, 0, 125, 128, 5, 19, 0, 0, 126, 128, 5, 20,
		0, 0, 127, 112, 1, 0, 0, 0, 127, 113, 1, 0, 0, 0, 127, 114, 1, 0, 0, 0,
		127, 120, 1, 0, 0, 0, 127, 121, 1, 0, 0, 0, 127, 122, 1, 0, 0, 0, 127,
		123, 1, 0, 0, 0, 127, 124, 1, 0, 0, 0, 127, 125, 1, 0, 0, 0, 127, 126,
		1, 0, 0, 0, 128, 3, 1, 0, 0, 0, 129, 130, 5, 11, 0, 0, 130, 135, 3, 8,
		4, 0, 131, 132, 5, 12, 0, 0, 132, 134, 3, 8, 4, 0, 133, 131, 1, 0, 0, 0,
		134, 137, 1, 0, 0, 0, 135, 133, 1, 0, 0, 0, 135, 136, 1, 0, 0, 0, 136,
		138, 1, 0, 0, 0, 137, 135, 1, 0, 0, 0, 138, 139, 5, 13, 0, 0, 139, 5, 1,
		0, 0, 0, 140, 141, 3, 10, 5, 0, 141, 145, 3, 12, 6, 0, 142, 144, 5, 81,
		0, 0, 143, 142, 1, 0, 0, 0, 144, 147, 1, 0, 0, 0, 145, 143, 1, 0, 0, 0,
		145, 146, 1, 0, 0, 0, 146, 7, 1, 0, 0, 0, 147, 145, 1, 0, 0, 0, 148, 149,
		7, 1, 0, 0, 149, 9, 1, 0, 0, 0, 150, 151, 7, 0, 0, 0, 151, 153, 3, 8, 4,
		0, 152, 154, 3, 22, 11, 0, 153, 152, 1, 0, 0, 0, 153, 154, 1, 0, 0, 0,
		154, 166, 1, 0, 0, 0, 155, 157, 5, 87, 0, 0, 156, 158, 3, 22, 11, 0, 157,
		156, 1, 0, 0, 0, 157, 158, 1, 0, 0, 0, 158, 166, 1, 0, 0, 0, 159, 163,
		5, 21, 0, 0, 160, 161, 5, 22, 0, 0, 161, 162, 5, 76, 0, 0, 162, 164, 5,
		23, 0, 0, 163, 160, 1, 0, 0, 0, 163, 164, 1, 0, 0, 0, 164, 166, 1, 0, 0,
		0, 165, 150, 1, 0, 0, 0, 165, 155, 1, 0, 0, 0, 165, 159, 1, 0, 0, 0, 166,
		11, 1, 0, 0, 0, 167, 169, 5, 24, 0, 0, 168, 167, 1, 0, 0, 0, 169, 172,
		1, 0, 0, 0, 170, 168, 1, 0, 0, 0, 170, 171, 1, 0, 0, 0, 171, 178, 1, 0,
		0, 0, 172, 170, 1, 0, 0, 0, 173, 179, 3, 8, 4, 0, 174, 175, 5, 22, 0, 0,
		175, 176, 3, 14, 7, 0, 176, 177, 5, 23, 0, 0, 177, 179, 1, 0, 0, 0, 178,
		173, 1, 0, 0, 0, 178, 174, 1, 0, 0, 0, 178, 179, 1, 0, 0, 0, 179, 187,
		1, 0, 0, 0, 180, 188, 3, 16, 8, 0, 181, 183, 3, 18, 9, 0, 182, 181, 1,
		0, 0, 0, 183, 186, 1, 0, 0, 0, 184, 182, 1, 0, 0, 0, 184, 185, 1, 0, 0,
		0, 185, 188, 1, 0, 0, 0, 186, 184, 1, 0, 0, 0, 187, 180, 1, 0, 0, 0, 187,
		184, 1, 0, 0, 0, 188, 13, 1, 0, 0, 0, 189, 190, 5, 24, 0, 0, 190, 193,
		3, 12, 6, 0, 191, 193, 5, 75, 0, 0, 192, 189, 1, 0, 0, 0, 192, 191, 1,
		0, 0, 0, 193, 15, 1, 0, 0, 0, 194, 203, 5, 22, 0, 0, 195, 200, 3, 6, 3,
		0, 196, 197, 5, 12, 0, 0, 197, 199, 3, 6, 3, 0, 198, 196, 1, 0, 0, 0, 199,
		202, 1, 0, 0, 0, 200, 198, 1, 0, 0, 0, 200, 201, 1, 0, 0, 0, 201, 204,
		1, 0, 0, 0, 202, 200, 1, 0, 0, 0, 203, 195, 1, 0, 0, 0, 203, 204, 1, 0,
		0, 0, 204, 205, 1, 0, 0, 0, 205, 206, 5, 23, 0, 0, 206, 17, 1, 0, 0, 0,
		207, 209, 5, 25, 0, 0, 208, 210, 3, 38, 19, 0, 209, 208, 1, 0, 0, 0, 209,
		210, 1, 0, 0, 0, 210, 211, 1, 0, 0, 0, 211, 212, 5, 26, 0, 0, 212, 19,
		1, 0, 0, 0, 213, 214, 3, 10, 5, 0, 214, 215, 3, 12, 6, 0, 215, 21, 1, 0,
		0, 0, 216, 217, 5, 11, 0, 0, 217, 222, 3, 20, 10, 0, 218, 219, 5, 12, 0,
		0, 219, 221, 3, 20, 10, 0, 220, 218, 1, 0, 0, 0, 221, 224, 1, 0, 0, 0,
		222, 220, 1, 0, 0, 0, 222, 223, 1, 0, 0, 0, 223, 227, 1, 0, 0, 0, 224,
		222, 1, 0, 0, 0, 225, 226, 5, 12, 0, 0, 226, 228, 5, 76, 0, 0, 227, 225,
		1, 0, 0, 0, 227, 228, 1, 0, 0, 0, 228, 229, 1, 0, 0, 0, 229, 230, 5, 13,
		0, 0, 230, 23, 1, 0, 0, 0, 231, 232, 7, 2, 0, 0, 232, 233, 5, 22, 0, 0,
		233, 234, 3, 38, 19, 0, 234, 238, 5, 23, 0, 0, 235, 237, 5, 81, 0, 0, 236,
		235, 1, 0, 0, 0, 237, 240, 1, 0, 0, 0, 238, 236, 1, 0, 0, 0, 238, 239,
		1, 0, 0, 0, 239, 287, 1, 0, 0, 0, 240, 238, 1, 0, 0, 0, 241, 242, 7, 3,
		0, 0, 242, 251, 5, 22, 0, 0, 243, 248, 3, 38, 19, 0, 244, 245, 5, 12, 0,
		0, 245, 247, 3, 38, 19, 0, 246, 244, 1, 0, 0, 0, 247, 250, 1, 0, 0, 0,
		248, 246, 1, 0, 0, 0, 248, 249, 1, 0, 0, 0, 249, 252, 1, 0, 0, 0, 250,
		248, 1, 0, 0, 0, 251, 243, 1, 0, 0, 0, 251, 252, 1, 0, 0, 0, 252, 253,
		1, 0, 0, 0, 253, 257, 5, 23, 0, 0, 254, 256, 5, 81, 0, 0, 255, 254, 1,
		0, 0, 0, 256, 259, 1, 0, 0, 0, 257, 255, 1, 0, 0, 0, 257, 258, 1, 0, 0,
		0, 258, 287, 1, 0, 0, 0, 259, 257, 1, 0, 0, 0, 260, 261, 5, 35, 0, 0, 261,
		287, 3, 16, 8, 0, 262, 263, 5, 36, 0, 0, 263, 267, 3, 8, 4, 0, 264, 266,
		5, 81, 0, 0, 265, 264, 1, 0, 0, 0, 266, 269, 1, 0, 0, 0, 267, 265, 1, 0,
		0, 0, 267, 268, 1, 0, 0, 0, 268, 270, 1, 0, 0, 0, 269, 267, 1, 0, 0, 0,
		270, 274, 5, 6, 0, 0, 271, 273, 3, 24, 12, 0, 272, 271, 1, 0, 0, 0, 273,
		276, 1, 0, 0, 0, 274, 272, 1, 0, 0, 0, 274, 275, 1, 0, 0, 0, 275, 277,
		1, 0, 0, 0, 276, 274, 1, 0, 0, 0, 277, 278, 5, 7, 0, 0, 278, 287, 1, 0,
		0, 0, 279, 283, 3, 26, 13, 0, 280, 282, 5, 81, 0, 0, 281, 280, 1, 0, 0,
		0, 282, 285, 1, 0, 0, 0, 283, 281, 1, 0, 0, 0, 283, 284, 1, 0, 0, 0, 284,
		287, 1, 0, 0, 0, 285, 283, 1, 0, 0, 0, 286, 231, 1, 0, 0, 0, 286, 241,
		1, 0, 0, 0, 286, 260, 1, 0, 0, 0, 286, 262, 1, 0, 0, 0, 286, 279, 1, 0,
		0, 0, 287, 25, 1, 0, 0, 0, 288, 297, 5, 37, 0, 0, 289, 290, 5, 6, 0, 0,
		290, 291, 3, 38, 19, 0, 291, 292, 5, 7, 0, 0, 292, 298, 1, 0, 0, 0, 293,
		294, 5, 22, 0, 0, 294, 295, 3, 38, 19, 0, 295, 296, 5, 23, 0, 0, 296, 298,
		1, 0, 0, 0, 297, 289, 1, 0, 0, 0, 297, 293, 1, 0, 0, 0, 298, 307, 1, 0,
		0, 0, 299, 300, 5, 25, 0, 0, 300, 301, 3, 38, 19, 0, 301, 302, 5, 26, 0,
		0, 302, 303, 3, 26, 13, 0, 303, 304, 5, 38, 0, 0, 304, 305, 3, 26, 13,
		0, 305, 307, 1, 0, 0, 0, 306, 288, 1, 0, 0, 0, 306, 299, 1, 0, 0, 0, 307,
		27, 1, 0, 0, 0, 308, 313, 5, 6, 0, 0, 309, 312, 3, 0, 0, 0, 310, 312, 3,
		30, 15, 0, 311, 309, 1, 0, 0, 0, 311, 310, 1, 0, 0, 0, 312, 315, 1, 0,
		0, 0, 313, 311, 1, 0, 0, 0, 313, 314, 1, 0, 0, 0, 314, 316, 1, 0, 0, 0,
		315, 313, 1, 0, 0, 0, 316, 317, 5, 7, 0, 0, 317, 29, 1, 0, 0, 0, 318, 319,
		5, 75, 0, 0, 319, 369, 5, 38, 0, 0, 320, 369, 3, 28, 14, 0, 321, 322, 5,
		39, 0, 0, 322, 326, 5, 6, 0, 0, 323, 325, 3, 30, 15, 0, 324, 323, 1, 0,
		0, 0, 325, 328, 1, 0, 0, 0, 326, 324, 1, 0, 0, 0, 326, 327, 1, 0, 0, 0,
		327, 329, 1, 0, 0, 0, 328, 326, 1, 0, 0, 0, 329, 369, 5, 7, 0, 0, 330,
		331, 5, 40, 0, 0, 331, 332, 5, 22, 0, 0, 332, 333, 3, 38, 19, 0, 333, 334,
		5, 23, 0, 0, 334, 337, 3, 34, 17, 0, 335, 336, 5, 41, 0, 0, 336, 338, 3,
		34, 17, 0, 337, 335, 1, 0, 0, 0, 337, 338, 1, 0, 0, 0, 338, 342, 1, 0,
		0, 0, 339, 341, 5, 81, 0, 0, 340, 339, 1, 0, 0, 0, 341, 344, 1, 0, 0, 0,
		342, 340, 1, 0, 0, 0, 342, 343, 1, 0, 0, 0, 343, 369, 1, 0, 0, 0, 344,
		342, 1, 0, 0, 0, 345, 347, 3, 32, 16, 0, 346, 345, 1, 0, 0, 0, 346, 347,
		1, 0, 0, 0, 347, 353, 1, 0, 0, 0, 348, 349, 5, 29, 0, 0, 349, 350, 5, 22,
		0, 0, 350, 351, 3, 38, 19, 0, 351, 352, 5, 23, 0, 0, 352, 354, 1, 0, 0,
		0, 353, 348, 1, 0, 0, 0, 353, 354, 1, 0, 0, 0, 354, 360, 1, 0, 0, 0, 355,
		357, 3, 36, 18, 0, 356, 358, 3, 34, 17, 0, 357, 356, 1, 0, 0, 0, 357, 358,
		1, 0, 0, 0, 358, 361, 1, 0, 0, 0, 359, 361, 3, 34, 17, 0, 360, 355, 1,
		0, 0, 0, 360, 359, 1, 0, 0, 0, 361, 365, 1, 0, 0, 0, 362, 364, 5, 81, 0,
		0, 363, 362, 1, 0, 0, 0, 364, 367, 1, 0, 0, 0, 365, 363, 1, 0, 0, 0, 365,
		366, 1, 0, 0, 0, 366, 369, 1, 0, 0, 0, 367, 365, 1, 0, 0, 0, 368, 318,
		1, 0, 0, 0, 368, 320, 1, 0, 0, 0, 368, 321, 1, 0, 0, 0, 368, 330, 1, 0,
		0, 0, 368, 346, 1, 0, 0, 0, 369, 31, 1, 0, 0, 0, 370, 371, 5, 34, 0, 0,
		371, 380, 5, 22, 0, 0, 372, 377, 3, 38, 19, 0, 373, 374, 5, 12, 0, 0, 374,
		376, 3, 38, 19, 0, 375, 373, 1, 0, 0, 0, 376, 379, 1, 0, 0, 0, 377, 375,
		1, 0, 0, 0, 377, 378, 1, 0, 0, 0, 378, 381, 1, 0, 0, 0, 379, 377, 1, 0,
		0, 0, 380, 372, 1, 0, 0, 0, 380, 381, 1, 0, 0, 0, 381, 382, 1, 0, 0, 0,
		382, 383, 5, 23, 0, 0, 383, 33, 1, 0, 0, 0, 384, 385, 5, 42, 0, 0, 385,
		387, 5, 75, 0, 0, 386, 388, 5, 3, 0, 0, 387, 386, 1, 0, 0, 0, 387, 388,
		1, 0, 0, 0, 388, 35, 1, 0, 0, 0, 389, 391, 7, 4, 0, 0, 390, 389, 1, 0,
		0, 0, 390, 391, 1, 0, 0, 0, 391, 392, 1, 0, 0, 0, 392, 446, 5, 3, 0, 0,
		393, 394, 5, 46, 0, 0, 394, 400, 3, 38, 19, 0, 395, 397, 5, 47, 0, 0, 396,
		398, 3, 38, 19, 0, 397, 396, 1, 0, 0, 0, 397, 398, 1, 0, 0, 0, 398, 400,
		1, 0, 0, 0, 399, 393, 1, 0, 0, 0, 399, 395, 1, 0, 0, 0, 400, 401, 1, 0,
		0, 0, 401, 446, 5, 3, 0, 0, 402, 403, 5, 48, 0, 0, 403, 408, 3, 38, 19,
		0, 404, 405, 5, 12, 0, 0, 405, 407, 3, 38, 19, 0, 406, 404, 1, 0, 0, 0,
		407, 410, 1, 0, 0, 0, 408, 406, 1, 0, 0, 0, 408, 409, 1, 0, 0, 0, 409,
		414, 1, 0, 0, 0, 410, 408, 1, 0, 0, 0, 411, 412, 5, 49, 0, 0, 412, 414,
		3, 38, 19, 0, 413, 402, 1, 0, 0, 0, 413, 411, 1, 0, 0, 0, 414, 418, 1,
		0, 0, 0, 415, 417, 5, 81, 0, 0, 416, 415, 1, 0, 0, 0, 417, 420, 1, 0, 0,
		0, 418, 416, 1, 0, 0, 0, 418, 419, 1, 0, 0, 0, 419, 421, 1, 0, 0, 0, 420,
		418, 1, 0, 0, 0, 421, 422, 5, 3, 0, 0, 422, 446, 1, 0, 0, 0, 423, 427,
		5, 50, 0, 0, 424, 426, 3, 24, 12, 0, 425, 424, 1, 0, 0, 0, 426, 429, 1,
		0, 0, 0, 427, 425, 1, 0, 0, 0, 427, 428, 1, 0, 0, 0, 428, 430, 1, 0, 0,
		0, 429, 427, 1, 0, 0, 0, 430, 446, 5, 3, 0, 0, 431, 432, 5, 51, 0, 0, 432,
		433, 3, 38, 19, 0, 433, 434, 5, 3, 0, 0, 434, 446, 1, 0, 0, 0, 435, 441,
		3, 38, 19, 0, 436, 438, 5, 9, 0, 0, 437, 439, 5, 51, 0, 0, 438, 437, 1,
		0, 0, 0, 438, 439, 1, 0, 0, 0, 439, 440, 1, 0, 0, 0, 440, 442, 3, 38, 19,
		0, 441, 436, 1, 0, 0, 0, 441, 442, 1, 0, 0, 0, 442, 443, 1, 0, 0, 0, 443,
		444, 5, 3, 0, 0, 444, 446, 1, 0, 0, 0, 445, 390, 1, 0, 0, 0, 445, 399,
		1, 0, 0, 0, 445, 413, 1, 0, 0, 0, 445, 423, 1, 0, 0, 0, 445, 431, 1, 0,
		0, 0, 445, 435, 1, 0, 0, 0, 446, 37, 1, 0, 0, 0, 447, 457, 6, 19, -1, 0,
		448, 450, 5, 75, 0, 0, 449, 451, 3, 22, 11, 0, 450, 449, 1, 0, 0, 0, 450,
		451, 1, 0, 0, 0, 451, 458, 1, 0, 0, 0, 452, 458, 5, 76, 0, 0, 453, 458,
		5, 77, 0, 0, 454, 458, 5, 78, 0, 0, 455, 458, 5, 79, 0, 0, 456, 458, 5,
		80, 0, 0, 457, 448, 1, 0, 0, 0, 457, 452, 1, 0, 0, 0, 457, 453, 1, 0, 0,
		0, 457, 454, 1, 0, 0, 0, 457, 455, 1, 0, 0, 0, 457, 456, 1, 0, 0, 0, 458,
		513, 1, 0, 0, 0, 459, 460, 5, 22, 0, 0, 460, 461, 3, 38, 19, 0, 461, 462,
		5, 23, 0, 0, 462, 513, 1, 0, 0, 0, 463, 464, 5, 22, 0, 0, 464, 465, 3,
		20, 10, 0, 465, 466, 5, 23, 0, 0, 466, 467, 3, 42, 21, 0, 467, 513, 1,
		0, 0, 0, 468, 469, 7, 5, 0, 0, 469, 513, 3, 38, 19, 17, 470, 471, 5, 22,
		0, 0, 471, 472, 3, 20, 10, 0, 472, 473, 5, 23, 0, 0, 473, 474, 3, 38, 19,
		16, 474, 513, 1, 0, 0, 0, 475, 476, 5, 22, 0, 0, 476, 477, 3, 20, 10, 0,
		477, 478, 5, 23, 0, 0, 478, 479, 5, 72, 0, 0, 479, 480, 5, 22, 0, 0, 480,
		481, 3, 10, 5, 0, 481, 489, 5, 75, 0, 0, 482, 484, 5, 12, 0, 0, 483, 485,
		3, 10, 5, 0, 484, 483, 1, 0, 0, 0, 484, 485, 1, 0, 0, 0, 485, 486, 1, 0,
		0, 0, 486, 488, 5, 75, 0, 0, 487, 482, 1, 0, 0, 0, 488, 491, 1, 0, 0, 0,
		489, 487, 1, 0, 0, 0, 489, 490, 1, 0, 0, 0, 490, 492, 1, 0, 0, 0, 491,
		489, 1, 0, 0, 0, 492, 493, 5, 23, 0, 0, 493, 494, 3, 38, 19, 2, 494, 513,
		1, 0, 0, 0, 495, 496, 7, 6, 0, 0, 496, 497, 5, 22, 0, 0, 497, 502, 3, 6,
		3, 0, 498, 499, 5, 12, 0, 0, 499, 501, 5, 75, 0, 0, 500, 498, 1, 0, 0,
		0, 501, 504, 1, 0, 0, 0, 502, 500, 1, 0, 0, 0, 502, 503, 1, 0, 0, 0, 503,
		505, 1, 0, 0, 0, 504, 502, 1, 0, 0, 0, 505, 507, 5, 3, 0, 0, 506, 508,
		3, 38, 19, 0, 507, 506, 1, 0, 0, 0, 507, 508, 1, 0, 0, 0, 508, 509, 1,
		0, 0, 0, 509, 510, 5, 23, 0, 0, 510, 511, 3, 38, 19, 1, 511, 513, 1, 0,
		0, 0, 512, 447, 1, 0, 0, 0, 512, 459, 1, 0, 0, 0, 512, 463, 1, 0, 0, 0,
		512, 468, 1, 0, 0, 0, 512, 470, 1, 0, 0, 0, 512, 475, 1, 0, 0, 0, 512,
		495, 1, 0, 0, 0, 513, 594, 1, 0, 0, 0, 514, 515, 10, 15, 0, 0, 515, 516,
		7, 7, 0, 0, 516, 593, 3, 38, 19, 16, 517, 518, 10, 14, 0, 0, 518, 519,
		7, 8, 0, 0, 519, 593, 3, 38, 19, 15, 520, 524, 10, 13, 0, 0, 521, 525,
		5, 60, 0, 0, 522, 523, 5, 13, 0, 0, 523, 525, 5, 13, 0, 0, 524, 521, 1,
		0, 0, 0, 524, 522, 1, 0, 0, 0, 525, 526, 1, 0, 0, 0, 526, 593, 3, 38, 19,
		14, 527, 528, 10, 12, 0, 0, 528, 529, 7, 9, 0, 0, 529, 593, 3, 38, 19,
		13, 530, 531, 10, 11, 0, 0, 531, 532, 7, 10, 0, 0, 532, 593, 3, 38, 19,
		12, 533, 534, 10, 10, 0, 0, 534, 535, 5, 56, 0, 0, 535, 593, 3, 38, 19,
		11, 536, 537, 10, 9, 0, 0, 537, 538, 5, 65, 0, 0, 538, 593, 3, 38, 19,
		10, 539, 540, 10, 8, 0, 0, 540, 541, 5, 66, 0, 0, 541, 593, 3, 38, 19,
		9, 542, 543, 10, 7, 0, 0, 543, 544, 5, 67, 0, 0, 544, 593, 3, 38, 19, 8,
		545, 546, 10, 6, 0, 0, 546, 547, 5, 68, 0, 0, 547, 593, 3, 38, 19, 7, 548,
		549, 10, 5, 0, 0, 549, 550, 5, 69, 0, 0, 550, 593, 3, 38, 19, 5, 551, 552,
		10, 4, 0, 0, 552, 553, 5, 70, 0, 0, 553, 554, 3, 38, 19, 0, 554, 555, 5,
		38, 0, 0, 555, 556, 3, 38, 19, 4, 556, 593, 1, 0, 0, 0, 557, 558, 10, 3,
		0, 0, 558, 559, 5, 71, 0, 0, 559, 593, 3, 38, 19, 4, 560, 561, 10, 21,
		0, 0, 561, 562, 5, 52, 0, 0, 562, 593, 3, 8, 4, 0, 563, 564, 10, 20, 0,
		0, 564, 566, 5, 25, 0, 0, 565, 567, 3, 38, 19, 0, 566, 565, 1, 0, 0, 0,
		566, 567, 1, 0, 0, 0, 567, 576, 1, 0, 0, 0, 568, 570, 5, 38, 0, 0, 569,
		571, 3, 38, 19, 0, 570, 569, 1, 0, 0, 0, 570, 571, 1, 0, 0, 0, 571, 574,
		1, 0, 0, 0, 572, 573, 5, 38, 0, 0, 573, 575, 3, 38, 19, 0, 574, 572, 1,
		0, 0, 0, 574, 575, 1, 0, 0, 0, 575, 577, 1, 0, 0, 0, 576, 568, 1, 0, 0,
		0, 576, 577, 1, 0, 0, 0, 577, 578, 1, 0, 0, 0, 578, 593, 5, 26, 0, 0, 579,
		580, 10, 19, 0, 0, 580, 589, 5, 22, 0, 0, 581, 586, 3, 40, 20, 0, 582,
		583, 5, 12, 0, 0, 583, 585, 3, 40, 20, 0, 584, 582, 1, 0, 0, 0, 585, 588,
		1, 0, 0, 0, 586, 584, 1, 0, 0, 0, 586, 587, 1, 0, 0, 0, 587, 590, 1, 0,
		0, 0, 588, 586, 1, 0, 0, 0, 589, 581, 1, 0, 0, 0, 589, 590, 1, 0, 0, 0,
		590, 591, 1, 0, 0, 0, 591, 593, 5, 23, 0, 0, 592, 514, 1, 0, 0, 0, 592,
		517, 1, 0, 0, 0, 592, 520, 1, 0, 0, 0, 592, 527, 1, 0, 0, 0, 592, 530,
		1, 0, 0, 0, 592, 533, 1, 0, 0, 0, 592, 536, 1, 0, 0, 0, 592, 539, 1, 0,
		0, 0, 592, 542, 1, 0, 0, 0, 592, 545, 1, 0, 0, 0, 592, 548, 1, 0, 0, 0,
		592, 551, 1, 0, 0, 0, 592, 557, 1, 0, 0, 0, 592, 560, 1, 0, 0, 0, 592,
		563, 1, 0, 0, 0, 592, 579, 1, 0, 0, 0, 593, 596, 1, 0, 0, 0, 594, 592,
		1, 0, 0, 0, 594, 595, 1, 0, 0, 0, 595, 39, 1, 0, 0, 0, 596, 594, 1, 0,
		0, 0, 597, 600, 3, 38, 19, 0, 598, 600, 3, 20, 10, 0, 599, 597, 1, 0, 0,
		0, 599, 598, 1, 0, 0, 0, 600, 41, 1, 0, 0, 0, 601, 613, 5, 6, 0, 0, 602,
		607, 3, 44, 22, 0, 603, 604, 5, 12, 0, 0, 604, 606, 3, 44, 22, 0, 605,
		603, 1, 0, 0, 0, 606, 609, 1, 0, 0, 0, 607, 605, 1, 0, 0, 0, 607, 608,
		1, 0, 0, 0, 608, 611, 1, 0, 0, 0, 609, 607, 1, 0, 0, 0, 610, 612, 5, 12,
		0, 0, 611, 610, 1, 0, 0, 0, 611, 612, 1, 0, 0, 0, 612, 614, 1, 0, 0, 0,
		613, 602, 1, 0, 0, 0, 613, 614, 1, 0, 0, 0, 614, 615, 1, 0, 0, 0, 615,
		616, 5, 7, 0, 0, 616, 43, 1, 0, 0, 0, 617, 620, 3, 38, 19, 0, 618, 620,
		3, 42, 21, 0, 619, 617, 1, 0, 0, 0, 619, 618, 1, 0, 0, 0, 620, 45, 1, 0,
		0, 0, 83, 49, 54, 59, 66, 75, 82, 92, 99, 105, 108, 110, 127, 135, 145,
		153, 157, 163, 165, 170, 178, 184, 187, 192, 200, 203, 209, 222, 227, 238,
		248, 251, 257, 267, 274, 283, 286, 297, 306, 311, 313, 326, 337, 342, 346,
		353, 357, 360, 365, 368, 377, 380, 387, 390, 397, 399, 408, 413, 418, 427,
		438, 441, 445, 450, 457, 484, 489, 502, 507, 512, 524, 566, 570, 574, 576,
		586, 589, 592, 594, 599, 607, 611, 613, 619,
	}
	deserializer := antlr.NewATNDeserializer(nil)
	staticData.atn = deserializer.Deserialize(staticData.serializedATN)
	atn := staticData.atn
	staticData.decisionToDFA = make([]*antlr.DFA, len(atn.DecisionToState))
	decisionToDFA := staticData.decisionToDFA
	for index, state := range atn.DecisionToState {
		decisionToDFA[index] = antlr.NewDFA(state, index)
	}
}

// CIVLParserInit initializes any static state used to implement CIVLParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewCIVLParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func CIVLParserInit() {
	staticData := &CIVLParserStaticData
	staticData.once.Do(civlParserInit)
}

// NewCIVLParser produces a new parser instance for the optional input antlr.TokenStream.
func NewCIVLParser(input antlr.TokenStream) *CIVLParser {
	CIVLParserInit()
	this := new(CIVLParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &CIVLParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "CIVL.g4"

	return this
}

// CIVLParser tokens.
const (
	CIVLParserEOF          = antlr.TokenEOF
	CIVLParserT__0         = 1
	CIVLParserT__1         = 2
	CIVLParserT__2         = 3
	CIVLParserT__3         = 4
	CIVLParserT__4         = 5
	CIVLParserT__5         = 6
	CIVLParserT__6         = 7
	CIVLParserT__7         = 8
	CIVLParserT__8         = 9
	CIVLParserT__9         = 10
	CIVLParserT__10        = 11
	CIVLParserT__11        = 12
	CIVLParserT__12        = 13
	CIVLParserT__13        = 14
	CIVLParserT__14        = 15
	CIVLParserT__15        = 16
	CIVLParserT__16        = 17
	CIVLParserT__17        = 18
	CIVLParserT__18        = 19
	CIVLParserT__19        = 20
	CIVLParserT__20        = 21
	CIVLParserT__21        = 22
	CIVLParserT__22        = 23
	CIVLParserT__23        = 24
	CIVLParserT__24        = 25
	CIVLParserT__25        = 26
	CIVLParserT__26        = 27
	CIVLParserT__27        = 28
	CIVLParserT__28        = 29
	CIVLParserT__29        = 30
	CIVLParserT__30        = 31
	CIVLParserT__31        = 32
	CIVLParserT__32        = 33
	CIVLParserT__33        = 34
	CIVLParserT__34        = 35
	CIVLParserT__35        = 36
	CIVLParserT__36        = 37
	CIVLParserT__37        = 38
	CIVLParserT__38        = 39
	CIVLParserT__39        = 40
	CIVLParserT__40        = 41
	CIVLParserT__41        = 42
	CIVLParserT__42        = 43
	CIVLParserT__43        = 44
	CIVLParserT__44        = 45
	CIVLParserT__45        = 46
	CIVLParserT__46        = 47
	CIVLParserT__47        = 48
	CIVLParserT__48        = 49
	CIVLParserT__49        = 50
	CIVLParserT__50        = 51
	CIVLParserT__51        = 52
	CIVLParserT__52        = 53
	CIVLParserT__53        = 54
	CIVLParserT__54        = 55
	CIVLParserT__55        = 56
	CIVLParserT__56        = 57
	CIVLParserT__57        = 58
	CIVLParserT__58        = 59
	CIVLParserT__59        = 60
	CIVLParserT__60        = 61
	CIVLParserT__61        = 62
	CIVLParserT__62        = 63
	CIVLParserT__63        = 64
	CIVLParserT__64        = 65
	CIVLParserT__65        = 66
	CIVLParserT__66        = 67
	CIVLParserT__67        = 68
	CIVLParserT__68        = 69
	CIVLParserT__69        = 70
	CIVLParserT__70        = 71
	CIVLParserT__71        = 72
	CIVLParserT__72        = 73
	CIVLParserT__73        = 74
	CIVLParserID           = 75
	CIVLParserINT          = 76
	CIVLParserREAL         = 77
	CIVLParserFLOAT        = 78
	CIVLParserCHAR         = 79
	CIVLParserSTRING       = 80
	CIVLParserNOTE         = 81
	CIVLParserINCLUDE      = 82
	CIVLParserCOMMENT      = 83
	CIVLParserSPACE        = 84
	CIVLParserOPEN_COMMENT = 85
	CIVLParserUNKNOWN      = 86
	CIVLParserTYPE         = 87
)

// CIVLParser rules.
const (
	CIVLParserRULE_declaration = 0
	CIVLParserRULE_prefix      = 1
	CIVLParserRULE_typeParams  = 2
	CIVLParserRULE_variable    = 3
	CIVLParserRULE_name        = 4
	CIVLParserRULE_specifier   = 5
	CIVLParserRULE_declarator  = 6
	CIVLParserRULE_nested      = 7
	CIVLParserRULE_parameters  = 8
	CIVLParserRULE_dimension   = 9
	CIVLParserRULE_typeName    = 10
	CIVLParserRULE_typeArgs    = 11
	CIVLParserRULE_clause      = 12
	CIVLParserRULE_ample       = 13
	CIVLParserRULE_block       = 14
	CIVLParserRULE_statement   = 15
	CIVLParserRULE_dependency  = 16
	CIVLParserRULE_jump        = 17
	CIVLParserRULE_primitive   = 18
	CIVLParserRULE_expr        = 19
	CIVLParserRULE_argument    = 20
	CIVLParserRULE_elements    = 21
	CIVLParserRULE_element     = 22
)

// IDeclarationContext is an interface to support dynamic dispatch.
type IDeclarationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsDeclarationContext differentiates from other interfaces.
	IsDeclarationContext()
}

type DeclarationContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDeclarationContext() *DeclarationContext {
	var p = new(DeclarationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_declaration
	return p
}

func InitEmptyDeclarationContext(p *DeclarationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_declaration
}

func (*DeclarationContext) IsDeclarationContext() {}

func NewDeclarationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DeclarationContext {
	var p = new(DeclarationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CIVLParserRULE_declaration

	return p
}

func (s *DeclarationContext) GetParser() antlr.Parser { return s.parser }

func (s *DeclarationContext) CopyAll(ctx *DeclarationContext) {
	s.CopyFrom(&ctx.BaseParserRuleContext)
}

func (s *DeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DeclarationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

type EntityContext struct {
	DeclarationContext
}

func NewEntityContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *EntityContext {
	var p = new(EntityContext)

	InitEmptyDeclarationContext(&p.DeclarationContext)
	p.parser = parser
	p.CopyAll(ctx.(*DeclarationContext))

	return p
}

func (s *EntityContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *EntityContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *EntityContext) AllNOTE() []antlr.TerminalNode {
	return s.GetTokens(CIVLParserNOTE)
}

func (s *EntityContext) NOTE(i int) antlr.TerminalNode {
	return s.GetToken(CIVLParserNOTE, i)
}

type RecordContext struct {
	DeclarationContext
}

func NewRecordContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *RecordContext {
	var p = new(RecordContext)

	InitEmptyDeclarationContext(&p.DeclarationContext)
	p.parser = parser
	p.CopyAll(ctx.(*DeclarationContext))

	return p
}

func (s *RecordContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RecordContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *RecordContext) TypeParams() ITypeParamsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeParamsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeParamsContext)
}

func (s *RecordContext) AllNOTE() []antlr.TerminalNode {
	return s.GetTokens(CIVLParserNOTE)
}

func (s *RecordContext) NOTE(i int) antlr.TerminalNode {
	return s.GetToken(CIVLParserNOTE, i)
}

func (s *RecordContext) AllVariable() []IVariableContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IVariableContext); ok {
			len++
		}
	}

	tst := make([]IVariableContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IVariableContext); ok {
			tst[i] = t.(IVariableContext)
			i++
		}
	}

	return tst
}

func (s *RecordContext) Variable(i int) IVariableContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IVariableContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IVariableContext)
}

type AliasContext struct {
	DeclarationContext
}

func NewAliasContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *AliasContext {
	var p = new(AliasContext)

	InitEmptyDeclarationContext(&p.DeclarationContext)
	p.parser = parser
	p.CopyAll(ctx.(*DeclarationContext))

	return p
}

func (s *AliasContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AliasContext) Specifier() ISpecifierContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISpecifierContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISpecifierContext)
}

func (s *AliasContext) Declarator() IDeclaratorContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDeclaratorContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDeclaratorContext)
}

func (s *AliasContext) TypeParams() ITypeParamsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeParamsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeParamsContext)
}

type DefinitionContext struct {
	DeclarationContext
}

func NewDefinitionContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *DefinitionContext {
	var p = new(DefinitionContext)

	InitEmptyDeclarationContext(&p.DeclarationContext)
	p.parser = parser
	p.CopyAll(ctx.(*DeclarationContext))

	return p
}

func (s *DefinitionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DefinitionContext) Variable() IVariableContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IVariableContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IVariableContext)
}

func (s *DefinitionContext) Block() IBlockContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBlockContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBlockContext)
}

func (s *DefinitionContext) AllPrefix() []IPrefixContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPrefixContext); ok {
			len++
		}
	}

	tst := make([]IPrefixContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPrefixContext); ok {
			tst[i] = t.(IPrefixContext)
			i++
		}
	}

	return tst
}

func (s *DefinitionContext) Prefix(i int) IPrefixContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPrefixContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPrefixContext)
}

func (s *DefinitionContext) AllClause() []IClauseContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IClauseContext); ok {
			len++
		}
	}

	tst := make([]IClauseContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IClauseContext); ok {
			tst[i] = t.(IClauseContext)
			i++
		}
	}

	return tst
}

func (s *DefinitionContext) Clause(i int) IClauseContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IClauseContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IClauseContext)
}

func (s *DefinitionContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (p *CIVLParser) Declaration() (localctx IDeclarationContext) {
	localctx = NewDeclarationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, CIVLParserRULE_declaration)
	var _la int

	p.SetState(110)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 10, p.GetParserRuleContext()) {
	case 1:
		localctx = NewEntityContext(p, localctx)
		p.EnterOuterAlt(localctx, 1)
		p.SetState(49)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CIVLParserT__0:
			{
				p.SetState(46)
				p.Match(CIVLParserT__0)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case CIVLParserT__1:
			{
				p.SetState(47)
				p.Match(CIVLParserT__1)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(48)
				p.Name()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		p.SetState(54)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == CIVLParserNOTE {
			{
				p.SetState(51)
				p.Match(CIVLParserNOTE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

			p.SetState(56)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(57)
			p.Match(CIVLParserT__2)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 2:
		localctx = NewRecordContext(p, localctx)
		p.EnterOuterAlt(localctx, 2)
		p.SetState(59)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CIVLParserT__10 {
			{
				p.SetState(58)
				p.TypeParams()
			}

		}
		{
			p.SetState(61)
			_la = p.GetTokenStream().LA(1)

			if !(_la == CIVLParserT__3 || _la == CIVLParserT__4) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(62)
			p.Name()
		}
		p.SetState(66)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == CIVLParserNOTE {
			{
				p.SetState(63)
				p.Match(CIVLParserNOTE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

			p.SetState(68)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(69)
			p.Match(CIVLParserT__5)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(75)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&2097200) != 0) || _la == CIVLParserTYPE {
			{
				p.SetState(70)
				p.Variable()
			}
			{
				p.SetState(71)
				p.Match(CIVLParserT__2)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

			p.SetState(77)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(78)
			p.Match(CIVLParserT__6)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(79)
			p.Match(CIVLParserT__2)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 3:
		localctx = NewAliasContext(p, localctx)
		p.EnterOuterAlt(localctx, 3)
		p.SetState(82)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CIVLParserT__10 {
			{
				p.SetState(81)
				p.TypeParams()
			}

		}
		{
			p.SetState(84)
			p.Match(CIVLParserT__7)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(85)
			p.Specifier()
		}
		{
			p.SetState(86)
			p.Declarator()
		}
		{
			p.SetState(87)
			p.Match(CIVLParserT__2)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 4:
		localctx = NewDefinitionContext(p, localctx)
		p.EnterOuterAlt(localctx, 4)
		p.SetState(92)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&137474591744) != 0 {
			{
				p.SetState(89)
				p.Prefix()
			}

			p.SetState(94)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(95)
			p.Variable()
		}
		p.SetState(99)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&274777243648) != 0 {
			{
				p.SetState(96)
				p.Clause()
			}

			p.SetState(101)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		p.SetState(108)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CIVLParserT__5:
			{
				p.SetState(102)
				p.Block()
			}

		case CIVLParserT__2, CIVLParserT__8:
			p.SetState(105)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == CIVLParserT__8 {
				{
					p.SetState(103)
					p.Match(CIVLParserT__8)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(104)
					p.expr(0)
				}

			}
			{
				p.SetState(107)
				p.Match(CIVLParserT__2)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

	case antlr.ATNInvalidAltNumber:
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IPrefixContext is an interface to support dynamic dispatch.
type IPrefixContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	TypeParams() ITypeParamsContext
	Ample() IAmpleContext
	AllSTRING() []antlr.TerminalNode
	STRING(i int) antlr.TerminalNode

	// IsPrefixContext differentiates from other interfaces.
	IsPrefixContext()
}

type PrefixContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPrefixContext() *PrefixContext {
	var p = new(PrefixContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_prefix
	return p
}

func InitEmptyPrefixContext(p *PrefixContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_prefix
}

func (*PrefixContext) IsPrefixContext() {}

func NewPrefixContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PrefixContext {
	var p = new(PrefixContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CIVLParserRULE_prefix

	return p
}

func (s *PrefixContext) GetParser() antlr.Parser { return s.parser }

func (s *PrefixContext) TypeParams() ITypeParamsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeParamsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeParamsContext)
}

func (s *PrefixContext) Ample() IAmpleContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAmpleContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAmpleContext)
}

func (s *PrefixContext) AllSTRING() []antlr.TerminalNode {
	return s.GetTokens(CIVLParserSTRING)
}

func (s *PrefixContext) STRING(i int) antlr.TerminalNode {
	return s.GetToken(CIVLParserSTRING, i)
}

func (s *PrefixContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PrefixContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CIVLParser) Prefix() (localctx IPrefixContext) {
	localctx = NewPrefixContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, CIVLParserRULE_prefix)
	p.SetState(127)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CIVLParserT__10:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(112)
			p.TypeParams()
		}

	case CIVLParserT__24, CIVLParserT__36:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(113)
			p.Ample()
		}

	case CIVLParserT__9:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(114)
			p.Match(CIVLParserT__9)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(115)
			p.Match(CIVLParserT__10)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(116)
			p.Match(CIVLParserSTRING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(117)
			p.Match(CIVLParserT__11)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(118)
			p.Match(CIVLParserSTRING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(119)
			p.Match(CIVLParserT__12)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CIVLParserT__13:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(120)
			p.Match(CIVLParserT__13)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CIVLParserT__14:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(121)
			p.Match(CIVLParserT__14)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CIVLParserT__15:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(122)
			p.Match(CIVLParserT__15)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CIVLParserT__16:
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(123)
			p.Match(CIVLParserT__16)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CIVLParserT__17:
		p.EnterOuterAlt(localctx, 8)
		{
			p.SetState(124)
			p.Match(CIVLParserT__17)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CIVLParserT__18:
		p.EnterOuterAlt(localctx, 9)
		{
			p.SetState(125)
			p.Match(CIVLParserT__18)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CIVLParserT__19:
		p.EnterOuterAlt(localctx, 10)
		{
			p.SetState(126)
			p.Match(CIVLParserT__19)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ITypeParamsContext is an interface to support dynamic dispatch.
type ITypeParamsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllName() []INameContext
	Name(i int) INameContext

	// IsTypeParamsContext differentiates from other interfaces.
	IsTypeParamsContext()
}

type TypeParamsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyTypeParamsContext() *TypeParamsContext {
	var p = new(TypeParamsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_typeParams
	return p
}

func InitEmptyTypeParamsContext(p *TypeParamsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_typeParams
}

func (*TypeParamsContext) IsTypeParamsContext() {}

func NewTypeParamsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TypeParamsContext {
	var p = new(TypeParamsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CIVLParserRULE_typeParams

	return p
}

func (s *TypeParamsContext) GetParser() antlr.Parser { return s.parser }

func (s *TypeParamsContext) AllName() []INameContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(INameContext); ok {
			len++
		}
	}

	tst := make([]INameContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(INameContext); ok {
			tst[i] = t.(INameContext)
			i++
		}
	}

	return tst
}

func (s *TypeParamsContext) Name(i int) INameContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *TypeParamsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TypeParamsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CIVLParser) TypeParams() (localctx ITypeParamsContext) {
	localctx = NewTypeParamsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, CIVLParserRULE_typeParams)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(129)
		p.Match(CIVLParserT__10)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(130)
		p.Name()
	}
	p.SetState(135)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CIVLParserT__11 {
		{
			p.SetState(131)
			p.Match(CIVLParserT__11)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(132)
			p.Name()
		}

		p.SetState(137)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(138)
		p.Match(CIVLParserT__12)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IVariableContext is an interface to support dynamic dispatch.
type IVariableContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Specifier() ISpecifierContext
	Declarator() IDeclaratorContext
	AllNOTE() []antlr.TerminalNode
	NOTE(i int) antlr.TerminalNode

	// IsVariableContext differentiates from other interfaces.
	IsVariableContext()
}

type VariableContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyVariableContext() *VariableContext {
	var p = new(VariableContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_variable
	return p
}

func InitEmptyVariableContext(p *VariableContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_variable
}

func (*VariableContext) IsVariableContext() {}

func NewVariableContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *VariableContext {
	var p = new(VariableContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CIVLParserRULE_variable

	return p
}

func (s *VariableContext) GetParser() antlr.Parser { return s.parser }

func (s *VariableContext) Specifier() ISpecifierContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISpecifierContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISpecifierContext)
}

func (s *VariableContext) Declarator() IDeclaratorContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDeclaratorContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDeclaratorContext)
}

func (s *VariableContext) AllNOTE() []antlr.TerminalNode {
	return s.GetTokens(CIVLParserNOTE)
}

func (s *VariableContext) NOTE(i int) antlr.TerminalNode {
	return s.GetToken(CIVLParserNOTE, i)
}

func (s *VariableContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *VariableContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CIVLParser) Variable() (localctx IVariableContext) {
	localctx = NewVariableContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, CIVLParserRULE_variable)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(140)
		p.Specifier()
	}
	{
		p.SetState(141)
		p.Declarator()
	}
	p.SetState(145)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CIVLParserNOTE {
		{
			p.SetState(142)
			p.Match(CIVLParserNOTE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(147)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// INameContext is an interface to support dynamic dispatch.
type INameContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	ID() antlr.TerminalNode
	TYPE() antlr.TerminalNode

	// IsNameContext differentiates from other interfaces.
	IsNameContext()
}

type NameContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyNameContext() *NameContext {
	var p = new(NameContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_name
	return p
}

func InitEmptyNameContext(p *NameContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_name
}

func (*NameContext) IsNameContext() {}

func NewNameContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NameContext {
	var p = new(NameContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CIVLParserRULE_name

	return p
}

func (s *NameContext) GetParser() antlr.Parser { return s.parser }

func (s *NameContext) ID() antlr.TerminalNode {
	return s.GetToken(CIVLParserID, 0)
}

func (s *NameContext) TYPE() antlr.TerminalNode {
	return s.GetToken(CIVLParserTYPE, 0)
}

func (s *NameContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NameContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CIVLParser) Name() (localctx INameContext) {
	localctx = NewNameContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, CIVLParserRULE_name)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(148)
		_la = p.GetTokenStream().LA(1)

		if !(_la == CIVLParserID || _la == CIVLParserTYPE) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISpecifierContext is an interface to support dynamic dispatch.
type ISpecifierContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Name() INameContext
	TypeArgs() ITypeArgsContext
	TYPE() antlr.TerminalNode
	INT() antlr.TerminalNode

	// IsSpecifierContext differentiates from other interfaces.
	IsSpecifierContext()
}

type SpecifierContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySpecifierContext() *SpecifierContext {
	var p = new(SpecifierContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_specifier
	return p
}

func InitEmptySpecifierContext(p *SpecifierContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_specifier
}

func (*SpecifierContext) IsSpecifierContext() {}

func NewSpecifierContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SpecifierContext {
	var p = new(SpecifierContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CIVLParserRULE_specifier

	return p
}

func (s *SpecifierContext) GetParser() antlr.Parser { return s.parser }

func (s *SpecifierContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *SpecifierContext) TypeArgs() ITypeArgsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeArgsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeArgsContext)
}

func (s *SpecifierContext) TYPE() antlr.TerminalNode {
	return s.GetToken(CIVLParserTYPE, 0)
}

func (s *SpecifierContext) INT() antlr.TerminalNode {
	return s.GetToken(CIVLParserINT, 0)
}

func (s *SpecifierContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SpecifierContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CIVLParser) Specifier() (localctx ISpecifierContext) {
	localctx = NewSpecifierContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, CIVLParserRULE_specifier)
	var _la int

	p.SetState(165)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CIVLParserT__3, CIVLParserT__4:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(150)
			_la = p.GetTokenStream().LA(1)

			if !(_la == CIVLParserT__3 || _la == CIVLParserT__4) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(151)
			p.Name()
		}
		p.SetState(153)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CIVLParserT__10 {
			{
				p.SetState(152)
				p.TypeArgs()
			}

		}

	case CIVLParserTYPE:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(155)
			p.Match(CIVLParserTYPE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(157)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CIVLParserT__10 {
			{
				p.SetState(156)
				p.TypeArgs()
			}

		}

	case CIVLParserT__20:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(159)
			p.Match(CIVLParserT__20)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(163)
		p.GetErrorHandler().Sync(p)

		if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 16, p.GetParserRuleContext()) == 1 {
			{
				p.SetState(160)
				p.Match(CIVLParserT__21)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(161)
				p.Match(CIVLParserINT)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(162)
				p.Match(CIVLParserT__22)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		} else if p.HasError() { // JIM
			goto errorExit
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IDeclaratorContext is an interface to support dynamic dispatch.
type IDeclaratorContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetS24 returns the s24 token.
	GetS24() antlr.Token

	// SetS24 sets the s24 token.
	SetS24(antlr.Token)

	// GetStars returns the stars token list.
	GetStars() []antlr.Token

	// SetStars sets the stars token list.
	SetStars([]antlr.Token)

	// Getter signatures
	Parameters() IParametersContext
	Name() INameContext
	Nested() INestedContext
	AllDimension() []IDimensionContext
	Dimension(i int) IDimensionContext

	// IsDeclaratorContext differentiates from other interfaces.
	IsDeclaratorContext()
}

type DeclaratorContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	s24    antlr.Token
	stars  []antlr.Token
}

func NewEmptyDeclaratorContext() *DeclaratorContext {
	var p = new(DeclaratorContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_declarator
	return p
}

func InitEmptyDeclaratorContext(p *DeclaratorContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_declarator
}

func (*DeclaratorContext) IsDeclaratorContext() {}

func NewDeclaratorContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DeclaratorContext {
	var p = new(DeclaratorContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CIVLParserRULE_declarator

	return p
}

func (s *DeclaratorContext) GetParser() antlr.Parser { return s.parser }

func (s *DeclaratorContext) GetS24() antlr.Token { return s.s24 }

func (s *DeclaratorContext) SetS24(v antlr.Token) { s.s24 = v }

func (s *DeclaratorContext) GetStars() []antlr.Token { return s.stars }

func (s *DeclaratorContext) SetStars(v []antlr.Token) { s.stars = v }

func (s *DeclaratorContext) Parameters() IParametersContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IParametersContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IParametersContext)
}

func (s *DeclaratorContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *DeclaratorContext) Nested() INestedContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INestedContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INestedContext)
}

func (s *DeclaratorContext) AllDimension() []IDimensionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IDimensionContext); ok {
			len++
		}
	}

	tst := make([]IDimensionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IDimensionContext); ok {
			tst[i] = t.(IDimensionContext)
			i++
		}
	}

	return tst
}

func (s *DeclaratorContext) Dimension(i int) IDimensionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDimensionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDimensionContext)
}

func (s *DeclaratorContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DeclaratorContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CIVLParser) Declarator() (localctx IDeclaratorContext) {
	localctx = NewDeclaratorContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, CIVLParserRULE_declarator)
	var _la int

	var _alt int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(170)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CIVLParserT__23 {
		{
			p.SetState(167)

			var _m = p.Match(CIVLParserT__23)

			localctx.(*DeclaratorContext).s24 = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		localctx.(*DeclaratorContext).stars = append(localctx.(*DeclaratorContext).stars, localctx.(*DeclaratorContext).s24)

		p.SetState(172)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(178)
	p.GetErrorHandler().Sync(p)

	if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 19, p.GetParserRuleContext()) == 1 {
		{
			p.SetState(173)
			p.Name()
		}

	} else if p.HasError() { // JIM
		goto errorExit
	} else if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 19, p.GetParserRuleContext()) == 2 {
		{
			p.SetState(174)
			p.Match(CIVLParserT__21)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(175)
			p.Nested()
		}
		{
			p.SetState(176)
			p.Match(CIVLParserT__22)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	} else if p.HasError() { // JIM
		goto errorExit
	}
	p.SetState(187)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CIVLParserT__21:
		{
			p.SetState(180)
			p.Parameters()
		}

	case CIVLParserT__2, CIVLParserT__5, CIVLParserT__8, CIVLParserT__11, CIVLParserT__12, CIVLParserT__22, CIVLParserT__24, CIVLParserT__26, CIVLParserT__27, CIVLParserT__28, CIVLParserT__29, CIVLParserT__30, CIVLParserT__31, CIVLParserT__32, CIVLParserT__33, CIVLParserT__34, CIVLParserT__35, CIVLParserT__36, CIVLParserNOTE:
		p.SetState(184)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 20, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
		for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
			if _alt == 1 {
				{
					p.SetState(181)
					p.Dimension()
				}

			}
			p.SetState(186)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 20, p.GetParserRuleContext())
			if p.HasError() {
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// INestedContext is an interface to support dynamic dispatch.
type INestedContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Declarator() IDeclaratorContext
	ID() antlr.TerminalNode

	// IsNestedContext differentiates from other interfaces.
	IsNestedContext()
}

type NestedContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyNestedContext() *NestedContext {
	var p = new(NestedContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_nested
	return p
}

func InitEmptyNestedContext(p *NestedContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_nested
}

func (*NestedContext) IsNestedContext() {}

func NewNestedContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NestedContext {
	var p = new(NestedContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CIVLParserRULE_nested

	return p
}

func (s *NestedContext) GetParser() antlr.Parser { return s.parser }

func (s *NestedContext) Declarator() IDeclaratorContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDeclaratorContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDeclaratorContext)
}

func (s *NestedContext) ID() antlr.TerminalNode {
	return s.GetToken(CIVLParserID, 0)
}

func (s *NestedContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NestedContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CIVLParser) Nested() (localctx INestedContext) {
	localctx = NewNestedContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, CIVLParserRULE_nested)
	p.SetState(192)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CIVLParserT__23:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(189)
			p.Match(CIVLParserT__23)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(190)
			p.Declarator()
		}

	case CIVLParserID:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(191)
			p.Match(CIVLParserID)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IParametersContext is an interface to support dynamic dispatch.
type IParametersContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllVariable() []IVariableContext
	Variable(i int) IVariableContext

	// IsParametersContext differentiates from other interfaces.
	IsParametersContext()
}

type ParametersContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyParametersContext() *ParametersContext {
	var p = new(ParametersContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_parameters
	return p
}

func InitEmptyParametersContext(p *ParametersContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_parameters
}

func (*ParametersContext) IsParametersContext() {}

func NewParametersContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ParametersContext {
	var p = new(ParametersContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CIVLParserRULE_parameters

	return p
}

func (s *ParametersContext) GetParser() antlr.Parser { return s.parser }

func (s *ParametersContext) AllVariable() []IVariableContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IVariableContext); ok {
			len++
		}
	}

	tst := make([]IVariableContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IVariableContext); ok {
			tst[i] = t.(IVariableContext)
			i++
		}
	}

	return tst
}

func (s *ParametersContext) Variable(i int) IVariableContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IVariableContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IVariableContext)
}

func (s *ParametersContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ParametersContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CIVLParser) Parameters() (localctx IParametersContext) {
	localctx = NewParametersContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 16, CIVLParserRULE_parameters)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(194)
		p.Match(CIVLParserT__21)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(203)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&2097200) != 0) || _la == CIVLParserTYPE {
		{
			p.SetState(195)
			p.Variable()
		}
		p.SetState(200)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == CIVLParserT__11 {
			{
				p.SetState(196)
				p.Match(CIVLParserT__11)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(197)
				p.Variable()
			}

			p.SetState(202)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	{
		p.SetState(205)
		p.Match(CIVLParserT__22)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IDimensionContext is an interface to support dynamic dispatch.
type IDimensionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Expr() IExprContext

	// IsDimensionContext differentiates from other interfaces.
	IsDimensionContext()
}

type DimensionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDimensionContext() *DimensionContext {
	var p = new(DimensionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_dimension
	return p
}

func InitEmptyDimensionContext(p *DimensionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_dimension
}

func (*DimensionContext) IsDimensionContext() {}

func NewDimensionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DimensionContext {
	var p = new(DimensionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CIVLParserRULE_dimension

	return p
}

func (s *DimensionContext) GetParser() antlr.Parser { return s.parser }

func (s *DimensionContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *DimensionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DimensionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CIVLParser) Dimension() (localctx IDimensionContext) {
	localctx = NewDimensionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 18, CIVLParserRULE_dimension)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(207)
		p.Match(CIVLParserT__24)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(209)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64((_la-22)) & ^0x3f) == 0 && ((int64(1)<<(_la-22))&574208984701992965) != 0 {
		{
			p.SetState(208)
			p.expr(0)
		}

	}
	{
		p.SetState(211)
		p.Match(CIVLParserT__25)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ITypeNameContext is an interface to support dynamic dispatch.
type ITypeNameContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Specifier() ISpecifierContext
	Declarator() IDeclaratorContext

	// IsTypeNameContext differentiates from other interfaces.
	IsTypeNameContext()
}

type TypeNameContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyTypeNameContext() *TypeNameContext {
	var p = new(TypeNameContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_typeName
	return p
}

func InitEmptyTypeNameContext(p *TypeNameContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_typeName
}

func (*TypeNameContext) IsTypeNameContext() {}

func NewTypeNameContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TypeNameContext {
	var p = new(TypeNameContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CIVLParserRULE_typeName

	return p
}

func (s *TypeNameContext) GetParser() antlr.Parser { return s.parser }

func (s *TypeNameContext) Specifier() ISpecifierContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISpecifierContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISpecifierContext)
}

func (s *TypeNameContext) Declarator() IDeclaratorContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDeclaratorContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDeclaratorContext)
}

func (s *TypeNameContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TypeNameContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CIVLParser) TypeName() (localctx ITypeNameContext) {
	localctx = NewTypeNameContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 20, CIVLParserRULE_typeName)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(213)
		p.Specifier()
	}
	{
		p.SetState(214)
		p.Declarator()
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ITypeArgsContext is an interface to support dynamic dispatch.
type ITypeArgsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllTypeName() []ITypeNameContext
	TypeName(i int) ITypeNameContext
	INT() antlr.TerminalNode

	// IsTypeArgsContext differentiates from other interfaces.
	IsTypeArgsContext()
}

type TypeArgsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyTypeArgsContext() *TypeArgsContext {
	var p = new(TypeArgsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_typeArgs
	return p
}

func InitEmptyTypeArgsContext(p *TypeArgsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_typeArgs
}

func (*TypeArgsContext) IsTypeArgsContext() {}

func NewTypeArgsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TypeArgsContext {
	var p = new(TypeArgsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CIVLParserRULE_typeArgs

	return p
}

func (s *TypeArgsContext) GetParser() antlr.Parser { return s.parser }

func (s *TypeArgsContext) AllTypeName() []ITypeNameContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ITypeNameContext); ok {
			len++
		}
	}

	tst := make([]ITypeNameContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ITypeNameContext); ok {
			tst[i] = t.(ITypeNameContext)
			i++
		}
	}

	return tst
}

func (s *TypeArgsContext) TypeName(i int) ITypeNameContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeNameContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeNameContext)
}

func (s *TypeArgsContext) INT() antlr.TerminalNode {
	return s.GetToken(CIVLParserINT, 0)
}

func (s *TypeArgsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TypeArgsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CIVLParser) TypeArgs() (localctx ITypeArgsContext) {
	localctx = NewTypeArgsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 22, CIVLParserRULE_typeArgs)
	var _la int

	var _alt int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(216)
		p.Match(CIVLParserT__10)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(217)
		p.TypeName()
	}
	p.SetState(222)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 26, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			{
				p.SetState(218)
				p.Match(CIVLParserT__11)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(219)
				p.TypeName()
			}

		}
		p.SetState(224)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 26, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
	}
	p.SetState(227)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CIVLParserT__11 {
		{
			p.SetState(225)
			p.Match(CIVLParserT__11)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(226)
			p.Match(CIVLParserINT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(229)
		p.Match(CIVLParserT__12)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IClauseContext is an interface to support dynamic dispatch.
type IClauseContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllExpr() []IExprContext
	Expr(i int) IExprContext
	AllNOTE() []antlr.TerminalNode
	NOTE(i int) antlr.TerminalNode
	Parameters() IParametersContext
	Name() INameContext
	AllClause() []IClauseContext
	Clause(i int) IClauseContext
	Ample() IAmpleContext

	// IsClauseContext differentiates from other interfaces.
	IsClauseContext()
}

type ClauseContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyClauseContext() *ClauseContext {
	var p = new(ClauseContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_clause
	return p
}

func InitEmptyClauseContext(p *ClauseContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_clause
}

func (*ClauseContext) IsClauseContext() {}

func NewClauseContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ClauseContext {
	var p = new(ClauseContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CIVLParserRULE_clause

	return p
}

func (s *ClauseContext) GetParser() antlr.Parser { return s.parser }

func (s *ClauseContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *ClauseContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *ClauseContext) AllNOTE() []antlr.TerminalNode {
	return s.GetTokens(CIVLParserNOTE)
}

func (s *ClauseContext) NOTE(i int) antlr.TerminalNode {
	return s.GetToken(CIVLParserNOTE, i)
}

func (s *ClauseContext) Parameters() IParametersContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IParametersContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IParametersContext)
}

func (s *ClauseContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *ClauseContext) AllClause() []IClauseContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IClauseContext); ok {
			len++
		}
	}

	tst := make([]IClauseContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IClauseContext); ok {
			tst[i] = t.(IClauseContext)
			i++
		}
	}

	return tst
}

func (s *ClauseContext) Clause(i int) IClauseContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IClauseContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IClauseContext)
}

func (s *ClauseContext) Ample() IAmpleContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAmpleContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAmpleContext)
}

func (s *ClauseContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ClauseContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CIVLParser) Clause() (localctx IClauseContext) {
	localctx = NewClauseContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 24, CIVLParserRULE_clause)
	var _la int

	p.SetState(286)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CIVLParserT__26, CIVLParserT__27, CIVLParserT__28, CIVLParserT__29, CIVLParserT__30, CIVLParserT__31:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(231)
			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&8455716864) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(232)
			p.Match(CIVLParserT__21)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(233)
			p.expr(0)
		}
		{
			p.SetState(234)
			p.Match(CIVLParserT__22)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(238)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == CIVLParserNOTE {
			{
				p.SetState(235)
				p.Match(CIVLParserNOTE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

			p.SetState(240)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case CIVLParserT__32, CIVLParserT__33:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(241)
			_la = p.GetTokenStream().LA(1)

			if !(_la == CIVLParserT__32 || _la == CIVLParserT__33) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(242)
			p.Match(CIVLParserT__21)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(251)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64((_la-22)) & ^0x3f) == 0 && ((int64(1)<<(_la-22))&574208984701992965) != 0 {
			{
				p.SetState(243)
				p.expr(0)
			}
			p.SetState(248)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == CIVLParserT__11 {
				{
					p.SetState(244)
					p.Match(CIVLParserT__11)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(245)
					p.expr(0)
				}

				p.SetState(250)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		}
		{
			p.SetState(253)
			p.Match(CIVLParserT__22)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(257)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == CIVLParserNOTE {
			{
				p.SetState(254)
				p.Match(CIVLParserNOTE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

			p.SetState(259)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case CIVLParserT__34:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(260)
			p.Match(CIVLParserT__34)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(261)
			p.Parameters()
		}

	case CIVLParserT__35:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(262)
			p.Match(CIVLParserT__35)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(263)
			p.Name()
		}
		p.SetState(267)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == CIVLParserNOTE {
			{
				p.SetState(264)
				p.Match(CIVLParserNOTE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

			p.SetState(269)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(270)
			p.Match(CIVLParserT__5)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(274)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&274777243648) != 0 {
			{
				p.SetState(271)
				p.Clause()
			}

			p.SetState(276)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(277)
			p.Match(CIVLParserT__6)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CIVLParserT__24, CIVLParserT__36:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(279)
			p.Ample()
		}
		p.SetState(283)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == CIVLParserNOTE {
			{
				p.SetState(280)
				p.Match(CIVLParserNOTE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

			p.SetState(285)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IAmpleContext is an interface to support dynamic dispatch.
type IAmpleContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Expr() IExprContext
	AllAmple() []IAmpleContext
	Ample(i int) IAmpleContext

	// IsAmpleContext differentiates from other interfaces.
	IsAmpleContext()
}

type AmpleContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyAmpleContext() *AmpleContext {
	var p = new(AmpleContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_ample
	return p
}

func InitEmptyAmpleContext(p *AmpleContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_ample
}

func (*AmpleContext) IsAmpleContext() {}

func NewAmpleContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AmpleContext {
	var p = new(AmpleContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CIVLParserRULE_ample

	return p
}

func (s *AmpleContext) GetParser() antlr.Parser { return s.parser }

func (s *AmpleContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *AmpleContext) AllAmple() []IAmpleContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IAmpleContext); ok {
			len++
		}
	}

	tst := make([]IAmpleContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IAmpleContext); ok {
			tst[i] = t.(IAmpleContext)
			i++
		}
	}

	return tst
}

func (s *AmpleContext) Ample(i int) IAmpleContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAmpleContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAmpleContext)
}

func (s *AmpleContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AmpleContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CIVLParser) Ample() (localctx IAmpleContext) {
	localctx = NewAmpleContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 26, CIVLParserRULE_ample)
	p.SetState(306)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CIVLParserT__36:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(288)
			p.Match(CIVLParserT__36)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(297)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CIVLParserT__5:
			{
				p.SetState(289)
				p.Match(CIVLParserT__5)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(290)
				p.expr(0)
			}
			{
				p.SetState(291)
				p.Match(CIVLParserT__6)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case CIVLParserT__21:
			{
				p.SetState(293)
				p.Match(CIVLParserT__21)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(294)
				p.expr(0)
			}
			{
				p.SetState(295)
				p.Match(CIVLParserT__22)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

	case CIVLParserT__24:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(299)
			p.Match(CIVLParserT__24)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(300)
			p.expr(0)
		}
		{
			p.SetState(301)
			p.Match(CIVLParserT__25)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(302)
			p.Ample()
		}
		{
			p.SetState(303)
			p.Match(CIVLParserT__37)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(304)
			p.Ample()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IBlockContext is an interface to support dynamic dispatch.
type IBlockContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllDeclaration() []IDeclarationContext
	Declaration(i int) IDeclarationContext
	AllStatement() []IStatementContext
	Statement(i int) IStatementContext

	// IsBlockContext differentiates from other interfaces.
	IsBlockContext()
}

type BlockContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyBlockContext() *BlockContext {
	var p = new(BlockContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_block
	return p
}

func InitEmptyBlockContext(p *BlockContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_block
}

func (*BlockContext) IsBlockContext() {}

func NewBlockContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BlockContext {
	var p = new(BlockContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CIVLParserRULE_block

	return p
}

func (s *BlockContext) GetParser() antlr.Parser { return s.parser }

func (s *BlockContext) AllDeclaration() []IDeclarationContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IDeclarationContext); ok {
			len++
		}
	}

	tst := make([]IDeclarationContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IDeclarationContext); ok {
			tst[i] = t.(IDeclarationContext)
			i++
		}
	}

	return tst
}

func (s *BlockContext) Declaration(i int) IDeclarationContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDeclarationContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDeclarationContext)
}

func (s *BlockContext) AllStatement() []IStatementContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IStatementContext); ok {
			len++
		}
	}

	tst := make([]IStatementContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IStatementContext); ok {
			tst[i] = t.(IStatementContext)
			i++
		}
	}

	return tst
}

func (s *BlockContext) Statement(i int) IStatementContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementContext)
}

func (s *BlockContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BlockContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CIVLParser) Block() (localctx IBlockContext) {
	localctx = NewBlockContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 28, CIVLParserRULE_block)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(308)
		p.Match(CIVLParserT__5)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(313)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&139608994883816830) != 0) || ((int64((_la-73)) & ^0x3f) == 0 && ((int64(1)<<(_la-73))&16639) != 0) {
		p.SetState(311)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CIVLParserT__0, CIVLParserT__1, CIVLParserT__3, CIVLParserT__4, CIVLParserT__7, CIVLParserT__9, CIVLParserT__10, CIVLParserT__13, CIVLParserT__14, CIVLParserT__15, CIVLParserT__16, CIVLParserT__17, CIVLParserT__18, CIVLParserT__19, CIVLParserT__20, CIVLParserT__24, CIVLParserT__36, CIVLParserTYPE:
			{
				p.SetState(309)
				p.Declaration()
			}

		case CIVLParserT__2, CIVLParserT__5, CIVLParserT__21, CIVLParserT__23, CIVLParserT__28, CIVLParserT__33, CIVLParserT__38, CIVLParserT__39, CIVLParserT__41, CIVLParserT__42, CIVLParserT__43, CIVLParserT__44, CIVLParserT__45, CIVLParserT__46, CIVLParserT__47, CIVLParserT__48, CIVLParserT__49, CIVLParserT__50, CIVLParserT__52, CIVLParserT__53, CIVLParserT__54, CIVLParserT__55, CIVLParserT__72, CIVLParserT__73, CIVLParserID, CIVLParserINT, CIVLParserREAL, CIVLParserFLOAT, CIVLParserCHAR, CIVLParserSTRING:
			{
				p.SetState(310)
				p.Statement()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(315)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(316)
		p.Match(CIVLParserT__6)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IStatementContext is an interface to support dynamic dispatch.
type IStatementContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsStatementContext differentiates from other interfaces.
	IsStatementContext()
}

type StatementContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyStatementContext() *StatementContext {
	var p = new(StatementContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_statement
	return p
}

func InitEmptyStatementContext(p *StatementContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_statement
}

func (*StatementContext) IsStatementContext() {}

func NewStatementContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *StatementContext {
	var p = new(StatementContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CIVLParserRULE_statement

	return p
}

func (s *StatementContext) GetParser() antlr.Parser { return s.parser }

func (s *StatementContext) CopyAll(ctx *StatementContext) {
	s.CopyFrom(&ctx.BaseParserRuleContext)
}

func (s *StatementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StatementContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

type LabelContext struct {
	StatementContext
}

func NewLabelContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *LabelContext {
	var p = new(LabelContext)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *LabelContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LabelContext) ID() antlr.TerminalNode {
	return s.GetToken(CIVLParserID, 0)
}

type NestedBlockContext struct {
	StatementContext
}

func NewNestedBlockContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *NestedBlockContext {
	var p = new(NestedBlockContext)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *NestedBlockContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NestedBlockContext) Block() IBlockContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBlockContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBlockContext)
}

type ChoiceContext struct {
	StatementContext
}

func NewChoiceContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ChoiceContext {
	var p = new(ChoiceContext)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *ChoiceContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ChoiceContext) AllStatement() []IStatementContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IStatementContext); ok {
			len++
		}
	}

	tst := make([]IStatementContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IStatementContext); ok {
			tst[i] = t.(IStatementContext)
			i++
		}
	}

	return tst
}

func (s *ChoiceContext) Statement(i int) IStatementContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementContext)
}

type BranchContext struct {
	StatementContext
}

func NewBranchContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *BranchContext {
	var p = new(BranchContext)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *BranchContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BranchContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *BranchContext) AllJump() []IJumpContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IJumpContext); ok {
			len++
		}
	}

	tst := make([]IJumpContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IJumpContext); ok {
			tst[i] = t.(IJumpContext)
			i++
		}
	}

	return tst
}

func (s *BranchContext) Jump(i int) IJumpContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IJumpContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IJumpContext)
}

func (s *BranchContext) AllNOTE() []antlr.TerminalNode {
	return s.GetTokens(CIVLParserNOTE)
}

func (s *BranchContext) NOTE(i int) antlr.TerminalNode {
	return s.GetToken(CIVLParserNOTE, i)
}

type SimpleContext struct {
	StatementContext
}

func NewSimpleContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *SimpleContext {
	var p = new(SimpleContext)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *SimpleContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SimpleContext) Primitive() IPrimitiveContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPrimitiveContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPrimitiveContext)
}

func (s *SimpleContext) Jump() IJumpContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IJumpContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IJumpContext)
}

func (s *SimpleContext) Dependency() IDependencyContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDependencyContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDependencyContext)
}

func (s *SimpleContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *SimpleContext) AllNOTE() []antlr.TerminalNode {
	return s.GetTokens(CIVLParserNOTE)
}

func (s *SimpleContext) NOTE(i int) antlr.TerminalNode {
	return s.GetToken(CIVLParserNOTE, i)
}

func (p *CIVLParser) Statement() (localctx IStatementContext) {
	localctx = NewStatementContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 30, CIVLParserRULE_statement)
	var _la int

	p.SetState(368)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 48, p.GetParserRuleContext()) {
	case 1:
		localctx = NewLabelContext(p, localctx)
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(318)
			p.Match(CIVLParserID)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(319)
			p.Match(CIVLParserT__37)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 2:
		localctx = NewNestedBlockContext(p, localctx)
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(320)
			p.Block()
		}

	case 3:
		localctx = NewChoiceContext(p, localctx)
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(321)
			p.Match(CIVLParserT__38)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(322)
			p.Match(CIVLParserT__5)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(326)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&139608857407127624) != 0) || ((int64((_la-73)) & ^0x3f) == 0 && ((int64(1)<<(_la-73))&255) != 0) {
			{
				p.SetState(323)
				p.Statement()
			}

			p.SetState(328)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(329)
			p.Match(CIVLParserT__6)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 4:
		localctx = NewBranchContext(p, localctx)
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(330)
			p.Match(CIVLParserT__39)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(331)
			p.Match(CIVLParserT__21)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(332)
			p.expr(0)
		}
		{
			p.SetState(333)
			p.Match(CIVLParserT__22)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(334)
			p.Jump()
		}
		p.SetState(337)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CIVLParserT__40 {
			{
				p.SetState(335)
				p.Match(CIVLParserT__40)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(336)
				p.Jump()
			}

		}
		p.SetState(342)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == CIVLParserNOTE {
			{
				p.SetState(339)
				p.Match(CIVLParserNOTE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

			p.SetState(344)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case 5:
		localctx = NewSimpleContext(p, localctx)
		p.EnterOuterAlt(localctx, 5)
		p.SetState(346)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CIVLParserT__33 {
			{
				p.SetState(345)
				p.Dependency()
			}

		}
		p.SetState(353)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CIVLParserT__28 {
			{
				p.SetState(348)
				p.Match(CIVLParserT__28)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(349)
				p.Match(CIVLParserT__21)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(350)
				p.expr(0)
			}
			{
				p.SetState(351)
				p.Match(CIVLParserT__22)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		p.SetState(360)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CIVLParserT__2, CIVLParserT__21, CIVLParserT__23, CIVLParserT__42, CIVLParserT__43, CIVLParserT__44, CIVLParserT__45, CIVLParserT__46, CIVLParserT__47, CIVLParserT__48, CIVLParserT__49, CIVLParserT__50, CIVLParserT__52, CIVLParserT__53, CIVLParserT__54, CIVLParserT__55, CIVLParserT__72, CIVLParserT__73, CIVLParserID, CIVLParserINT, CIVLParserREAL, CIVLParserFLOAT, CIVLParserCHAR, CIVLParserSTRING:
			{
				p.SetState(355)
				p.Primitive()
			}
			p.SetState(357)
			p.GetErrorHandler().Sync(p)

			if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 45, p.GetParserRuleContext()) == 1 {
				{
					p.SetState(356)
					p.Jump()
				}

			} else if p.HasError() { // JIM
				goto errorExit
			}

		case CIVLParserT__41:
			{
				p.SetState(359)
				p.Jump()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		p.SetState(365)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == CIVLParserNOTE {
			{
				p.SetState(362)
				p.Match(CIVLParserNOTE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

			p.SetState(367)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case antlr.ATNInvalidAltNumber:
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IDependencyContext is an interface to support dynamic dispatch.
type IDependencyContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllExpr() []IExprContext
	Expr(i int) IExprContext

	// IsDependencyContext differentiates from other interfaces.
	IsDependencyContext()
}

type DependencyContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDependencyContext() *DependencyContext {
	var p = new(DependencyContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_dependency
	return p
}

func InitEmptyDependencyContext(p *DependencyContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_dependency
}

func (*DependencyContext) IsDependencyContext() {}

func NewDependencyContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DependencyContext {
	var p = new(DependencyContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CIVLParserRULE_dependency

	return p
}

func (s *DependencyContext) GetParser() antlr.Parser { return s.parser }

func (s *DependencyContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *DependencyContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *DependencyContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DependencyContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CIVLParser) Dependency() (localctx IDependencyContext) {
	localctx = NewDependencyContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 32, CIVLParserRULE_dependency)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(370)
		p.Match(CIVLParserT__33)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(371)
		p.Match(CIVLParserT__21)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(380)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64((_la-22)) & ^0x3f) == 0 && ((int64(1)<<(_la-22))&574208984701992965) != 0 {
		{
			p.SetState(372)
			p.expr(0)
		}
		p.SetState(377)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == CIVLParserT__11 {
			{
				p.SetState(373)
				p.Match(CIVLParserT__11)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(374)
				p.expr(0)
			}

			p.SetState(379)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	{
		p.SetState(382)
		p.Match(CIVLParserT__22)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IJumpContext is an interface to support dynamic dispatch.
type IJumpContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	ID() antlr.TerminalNode

	// IsJumpContext differentiates from other interfaces.
	IsJumpContext()
}

type JumpContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyJumpContext() *JumpContext {
	var p = new(JumpContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_jump
	return p
}

func InitEmptyJumpContext(p *JumpContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_jump
}

func (*JumpContext) IsJumpContext() {}

func NewJumpContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *JumpContext {
	var p = new(JumpContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CIVLParserRULE_jump

	return p
}

func (s *JumpContext) GetParser() antlr.Parser { return s.parser }

func (s *JumpContext) ID() antlr.TerminalNode {
	return s.GetToken(CIVLParserID, 0)
}

func (s *JumpContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *JumpContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CIVLParser) Jump() (localctx IJumpContext) {
	localctx = NewJumpContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 34, CIVLParserRULE_jump)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(384)
		p.Match(CIVLParserT__41)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(385)
		p.Match(CIVLParserID)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(387)
	p.GetErrorHandler().Sync(p)

	if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 51, p.GetParserRuleContext()) == 1 {
		{
			p.SetState(386)
			p.Match(CIVLParserT__2)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	} else if p.HasError() { // JIM
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IPrimitiveContext is an interface to support dynamic dispatch.
type IPrimitiveContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsPrimitiveContext differentiates from other interfaces.
	IsPrimitiveContext()
}

type PrimitiveContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPrimitiveContext() *PrimitiveContext {
	var p = new(PrimitiveContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_primitive
	return p
}

func InitEmptyPrimitiveContext(p *PrimitiveContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_primitive
}

func (*PrimitiveContext) IsPrimitiveContext() {}

func NewPrimitiveContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PrimitiveContext {
	var p = new(PrimitiveContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CIVLParserRULE_primitive

	return p
}

func (s *PrimitiveContext) GetParser() antlr.Parser { return s.parser }

func (s *PrimitiveContext) CopyAll(ctx *PrimitiveContext) {
	s.CopyFrom(&ctx.BaseParserRuleContext)
}

func (s *PrimitiveContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PrimitiveContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

type BareContext struct {
	PrimitiveContext
}

func NewBareContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *BareContext {
	var p = new(BareContext)

	InitEmptyPrimitiveContext(&p.PrimitiveContext)
	p.parser = parser
	p.CopyAll(ctx.(*PrimitiveContext))

	return p
}

func (s *BareContext) GetRuleContext() antlr.RuleContext {
	return s
}

type ControlContext struct {
	PrimitiveContext
}

func NewControlContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ControlContext {
	var p = new(ControlContext)

	InitEmptyPrimitiveContext(&p.PrimitiveContext)
	p.parser = parser
	p.CopyAll(ctx.(*PrimitiveContext))

	return p
}

func (s *ControlContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ControlContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

type ClaimContext struct {
	PrimitiveContext
}

func NewClaimContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ClaimContext {
	var p = new(ClaimContext)

	InitEmptyPrimitiveContext(&p.PrimitiveContext)
	p.parser = parser
	p.CopyAll(ctx.(*PrimitiveContext))

	return p
}

func (s *ClaimContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ClaimContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *ClaimContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *ClaimContext) AllNOTE() []antlr.TerminalNode {
	return s.GetTokens(CIVLParserNOTE)
}

func (s *ClaimContext) NOTE(i int) antlr.TerminalNode {
	return s.GetToken(CIVLParserNOTE, i)
}

type LoopContext struct {
	PrimitiveContext
}

func NewLoopContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *LoopContext {
	var p = new(LoopContext)

	InitEmptyPrimitiveContext(&p.PrimitiveContext)
	p.parser = parser
	p.CopyAll(ctx.(*PrimitiveContext))

	return p
}

func (s *LoopContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LoopContext) AllClause() []IClauseContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IClauseContext); ok {
			len++
		}
	}

	tst := make([]IClauseContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IClauseContext); ok {
			tst[i] = t.(IClauseContext)
			i++
		}
	}

	return tst
}

func (s *LoopContext) Clause(i int) IClauseContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IClauseContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IClauseContext)
}

type DetachContext struct {
	PrimitiveContext
}

func NewDetachContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *DetachContext {
	var p = new(DetachContext)

	InitEmptyPrimitiveContext(&p.PrimitiveContext)
	p.parser = parser
	p.CopyAll(ctx.(*PrimitiveContext))

	return p
}

func (s *DetachContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DetachContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

type ActionContext struct {
	PrimitiveContext
	spawn antlr.Token
}

func NewActionContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ActionContext {
	var p = new(ActionContext)

	InitEmptyPrimitiveContext(&p.PrimitiveContext)
	p.parser = parser
	p.CopyAll(ctx.(*PrimitiveContext))

	return p
}

func (s *ActionContext) GetSpawn() antlr.Token { return s.spawn }

func (s *ActionContext) SetSpawn(v antlr.Token) { s.spawn = v }

func (s *ActionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ActionContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *ActionContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (p *CIVLParser) Primitive() (localctx IPrimitiveContext) {
	localctx = NewPrimitiveContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 36, CIVLParserRULE_primitive)
	var _la int

	p.SetState(445)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CIVLParserT__2, CIVLParserT__42, CIVLParserT__43, CIVLParserT__44:
		localctx = NewBareContext(p, localctx)
		p.EnterOuterAlt(localctx, 1)
		p.SetState(390)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&61572651155456) != 0 {
			{
				p.SetState(389)
				_la = p.GetTokenStream().LA(1)

				if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&61572651155456) != 0) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}

		}
		{
			p.SetState(392)
			p.Match(CIVLParserT__2)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CIVLParserT__45, CIVLParserT__46:
		localctx = NewControlContext(p, localctx)
		p.EnterOuterAlt(localctx, 2)
		p.SetState(399)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CIVLParserT__45:
			{
				p.SetState(393)
				p.Match(CIVLParserT__45)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(394)
				p.expr(0)
			}

		case CIVLParserT__46:
			{
				p.SetState(395)
				p.Match(CIVLParserT__46)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(397)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if (int64((_la-22)) & ^0x3f) == 0 && ((int64(1)<<(_la-22))&574208984701992965) != 0 {
				{
					p.SetState(396)
					p.expr(0)
				}

			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		{
			p.SetState(401)
			p.Match(CIVLParserT__2)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CIVLParserT__47, CIVLParserT__48:
		localctx = NewClaimContext(p, localctx)
		p.EnterOuterAlt(localctx, 3)
		p.SetState(413)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CIVLParserT__47:
			{
				p.SetState(402)
				p.Match(CIVLParserT__47)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(403)
				p.expr(0)
			}
			p.SetState(408)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == CIVLParserT__11 {
				{
					p.SetState(404)
					p.Match(CIVLParserT__11)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(405)
					p.expr(0)
				}

				p.SetState(410)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		case CIVLParserT__48:
			{
				p.SetState(411)
				p.Match(CIVLParserT__48)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(412)
				p.expr(0)
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		p.SetState(418)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == CIVLParserNOTE {
			{
				p.SetState(415)
				p.Match(CIVLParserNOTE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

			p.SetState(420)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(421)
			p.Match(CIVLParserT__2)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CIVLParserT__49:
		localctx = NewLoopContext(p, localctx)
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(423)
			p.Match(CIVLParserT__49)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(427)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&274777243648) != 0 {
			{
				p.SetState(424)
				p.Clause()
			}

			p.SetState(429)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(430)
			p.Match(CIVLParserT__2)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CIVLParserT__50:
		localctx = NewDetachContext(p, localctx)
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(431)
			p.Match(CIVLParserT__50)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(432)
			p.expr(0)
		}
		{
			p.SetState(433)
			p.Match(CIVLParserT__2)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CIVLParserT__21, CIVLParserT__23, CIVLParserT__52, CIVLParserT__53, CIVLParserT__54, CIVLParserT__55, CIVLParserT__72, CIVLParserT__73, CIVLParserID, CIVLParserINT, CIVLParserREAL, CIVLParserFLOAT, CIVLParserCHAR, CIVLParserSTRING:
		localctx = NewActionContext(p, localctx)
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(435)
			p.expr(0)
		}
		p.SetState(441)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CIVLParserT__8 {
			{
				p.SetState(436)
				p.Match(CIVLParserT__8)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(438)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == CIVLParserT__50 {
				{
					p.SetState(437)

					var _m = p.Match(CIVLParserT__50)

					localctx.(*ActionContext).spawn = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			}
			{
				p.SetState(440)
				p.expr(0)
			}

		}
		{
			p.SetState(443)
			p.Match(CIVLParserT__2)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IExprContext is an interface to support dynamic dispatch.
type IExprContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsExprContext differentiates from other interfaces.
	IsExprContext()
}

type ExprContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyExprContext() *ExprContext {
	var p = new(ExprContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_expr
	return p
}

func InitEmptyExprContext(p *ExprContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_expr
}

func (*ExprContext) IsExprContext() {}

func NewExprContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExprContext {
	var p = new(ExprContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CIVLParserRULE_expr

	return p
}

func (s *ExprContext) GetParser() antlr.Parser { return s.parser }

func (s *ExprContext) CopyAll(ctx *ExprContext) {
	s.CopyFrom(&ctx.BaseParserRuleContext)
}

func (s *ExprContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExprContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

type AtomContext struct {
	ExprContext
}

func NewAtomContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *AtomContext {
	var p = new(AtomContext)

	InitEmptyExprContext(&p.ExprContext)
	p.parser = parser
	p.CopyAll(ctx.(*ExprContext))

	return p
}

func (s *AtomContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AtomContext) ID() antlr.TerminalNode {
	return s.GetToken(CIVLParserID, 0)
}

func (s *AtomContext) INT() antlr.TerminalNode {
	return s.GetToken(CIVLParserINT, 0)
}

func (s *AtomContext) REAL() antlr.TerminalNode {
	return s.GetToken(CIVLParserREAL, 0)
}

func (s *AtomContext) FLOAT() antlr.TerminalNode {
	return s.GetToken(CIVLParserFLOAT, 0)
}

func (s *AtomContext) CHAR() antlr.TerminalNode {
	return s.GetToken(CIVLParserCHAR, 0)
}

func (s *AtomContext) STRING() antlr.TerminalNode {
	return s.GetToken(CIVLParserSTRING, 0)
}

func (s *AtomContext) TypeArgs() ITypeArgsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeArgsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeArgsContext)
}

type GroupContext struct {
	ExprContext
}

func NewGroupContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *GroupContext {
	var p = new(GroupContext)

	InitEmptyExprContext(&p.ExprContext)
	p.parser = parser
	p.CopyAll(ctx.(*ExprContext))

	return p
}

func (s *GroupContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *GroupContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

type LiteralContext struct {
	ExprContext
}

func NewLiteralContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *LiteralContext {
	var p = new(LiteralContext)

	InitEmptyExprContext(&p.ExprContext)
	p.parser = parser
	p.CopyAll(ctx.(*ExprContext))

	return p
}

func (s *LiteralContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LiteralContext) TypeName() ITypeNameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeNameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeNameContext)
}

func (s *LiteralContext) Elements() IElementsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IElementsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IElementsContext)
}

type UnaryContext struct {
	ExprContext
	op antlr.Token
}

func NewUnaryContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *UnaryContext {
	var p = new(UnaryContext)

	InitEmptyExprContext(&p.ExprContext)
	p.parser = parser
	p.CopyAll(ctx.(*ExprContext))

	return p
}

func (s *UnaryContext) GetOp() antlr.Token { return s.op }

func (s *UnaryContext) SetOp(v antlr.Token) { s.op = v }

func (s *UnaryContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *UnaryContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

type CastContext struct {
	ExprContext
}

func NewCastContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *CastContext {
	var p = new(CastContext)

	InitEmptyExprContext(&p.ExprContext)
	p.parser = parser
	p.CopyAll(ctx.(*ExprContext))

	return p
}

func (s *CastContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *CastContext) TypeName() ITypeNameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeNameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeNameContext)
}

func (s *CastContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

type LambdaContext struct {
	ExprContext
}

func NewLambdaContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *LambdaContext {
	var p = new(LambdaContext)

	InitEmptyExprContext(&p.ExprContext)
	p.parser = parser
	p.CopyAll(ctx.(*ExprContext))

	return p
}

func (s *LambdaContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LambdaContext) TypeName() ITypeNameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeNameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeNameContext)
}

func (s *LambdaContext) AllSpecifier() []ISpecifierContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISpecifierContext); ok {
			len++
		}
	}

	tst := make([]ISpecifierContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISpecifierContext); ok {
			tst[i] = t.(ISpecifierContext)
			i++
		}
	}

	return tst
}

func (s *LambdaContext) Specifier(i int) ISpecifierContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISpecifierContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISpecifierContext)
}

func (s *LambdaContext) AllID() []antlr.TerminalNode {
	return s.GetTokens(CIVLParserID)
}

func (s *LambdaContext) ID(i int) antlr.TerminalNode {
	return s.GetToken(CIVLParserID, i)
}

func (s *LambdaContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

type QuantifierContext struct {
	ExprContext
	restriction IExprContext
	body        IExprContext
}

func NewQuantifierContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *QuantifierContext {
	var p = new(QuantifierContext)

	InitEmptyExprContext(&p.ExprContext)
	p.parser = parser
	p.CopyAll(ctx.(*ExprContext))

	return p
}

func (s *QuantifierContext) GetRestriction() IExprContext { return s.restriction }

func (s *QuantifierContext) GetBody() IExprContext { return s.body }

func (s *QuantifierContext) SetRestriction(v IExprContext) { s.restriction = v }

func (s *QuantifierContext) SetBody(v IExprContext) { s.body = v }

func (s *QuantifierContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *QuantifierContext) Variable() IVariableContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IVariableContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IVariableContext)
}

func (s *QuantifierContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *QuantifierContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *QuantifierContext) AllID() []antlr.TerminalNode {
	return s.GetTokens(CIVLParserID)
}

func (s *QuantifierContext) ID(i int) antlr.TerminalNode {
	return s.GetToken(CIVLParserID, i)
}

type BinaryContext struct {
	ExprContext
	op antlr.Token
}

func NewBinaryContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *BinaryContext {
	var p = new(BinaryContext)

	InitEmptyExprContext(&p.ExprContext)
	p.parser = parser
	p.CopyAll(ctx.(*ExprContext))

	return p
}

func (s *BinaryContext) GetOp() antlr.Token { return s.op }

func (s *BinaryContext) SetOp(v antlr.Token) { s.op = v }

func (s *BinaryContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BinaryContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *BinaryContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

type ConditionalContext struct {
	ExprContext
}

func NewConditionalContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ConditionalContext {
	var p = new(ConditionalContext)

	InitEmptyExprContext(&p.ExprContext)
	p.parser = parser
	p.CopyAll(ctx.(*ExprContext))

	return p
}

func (s *ConditionalContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConditionalContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *ConditionalContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

type SelectContext struct {
	ExprContext
}

func NewSelectContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *SelectContext {
	var p = new(SelectContext)

	InitEmptyExprContext(&p.ExprContext)
	p.parser = parser
	p.CopyAll(ctx.(*ExprContext))

	return p
}

func (s *SelectContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SelectContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *SelectContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

type SubscriptContext struct {
	ExprContext
	lo    IExprContext
	colon antlr.Token
	hi    IExprContext
	limit IExprContext
}

func NewSubscriptContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *SubscriptContext {
	var p = new(SubscriptContext)

	InitEmptyExprContext(&p.ExprContext)
	p.parser = parser
	p.CopyAll(ctx.(*ExprContext))

	return p
}

func (s *SubscriptContext) GetColon() antlr.Token { return s.colon }

func (s *SubscriptContext) SetColon(v antlr.Token) { s.colon = v }

func (s *SubscriptContext) GetLo() IExprContext { return s.lo }

func (s *SubscriptContext) GetHi() IExprContext { return s.hi }

func (s *SubscriptContext) GetLimit() IExprContext { return s.limit }

func (s *SubscriptContext) SetLo(v IExprContext) { s.lo = v }

func (s *SubscriptContext) SetHi(v IExprContext) { s.hi = v }

func (s *SubscriptContext) SetLimit(v IExprContext) { s.limit = v }

func (s *SubscriptContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SubscriptContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *SubscriptContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

type ApplyContext struct {
	ExprContext
}

func NewApplyContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ApplyContext {
	var p = new(ApplyContext)

	InitEmptyExprContext(&p.ExprContext)
	p.parser = parser
	p.CopyAll(ctx.(*ExprContext))

	return p
}

func (s *ApplyContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ApplyContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *ApplyContext) AllArgument() []IArgumentContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IArgumentContext); ok {
			len++
		}
	}

	tst := make([]IArgumentContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IArgumentContext); ok {
			tst[i] = t.(IArgumentContext)
			i++
		}
	}

	return tst
}

func (s *ApplyContext) Argument(i int) IArgumentContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentContext)
}

func (p *CIVLParser) Expr() (localctx IExprContext) {
	return p.expr(0)
}

func (p *CIVLParser) expr(_p int) (localctx IExprContext) {
	var _parentctx antlr.ParserRuleContext = p.GetParserRuleContext()

	_parentState := p.GetState()
	localctx = NewExprContext(p, p.GetParserRuleContext(), _parentState)
	var _prevctx IExprContext = localctx
	var _ antlr.ParserRuleContext = _prevctx // TODO: To prevent unused variable warning.
	_startState := 38
	p.EnterRecursionRule(localctx, 38, CIVLParserRULE_expr, _p)
	var _la int

	var _alt int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(512)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 68, p.GetParserRuleContext()) {
	case 1:
		localctx = NewAtomContext(p, localctx)
		p.SetParserRuleContext(localctx)
		_prevctx = localctx

		p.SetState(457)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CIVLParserID:
			{
				p.SetState(448)
				p.Match(CIVLParserID)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(450)
			p.GetErrorHandler().Sync(p)

			if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 62, p.GetParserRuleContext()) == 1 {
				{
					p.SetState(449)
					p.TypeArgs()
				}

			} else if p.HasError() { // JIM
				goto errorExit
			}

		case CIVLParserINT:
			{
				p.SetState(452)
				p.Match(CIVLParserINT)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case CIVLParserREAL:
			{
				p.SetState(453)
				p.Match(CIVLParserREAL)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case CIVLParserFLOAT:
			{
				p.SetState(454)
				p.Match(CIVLParserFLOAT)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case CIVLParserCHAR:
			{
				p.SetState(455)
				p.Match(CIVLParserCHAR)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case CIVLParserSTRING:
			{
				p.SetState(456)
				p.Match(CIVLParserSTRING)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

	case 2:
		localctx = NewGroupContext(p, localctx)
		p.SetParserRuleContext(localctx)
		_prevctx = localctx
		{
			p.SetState(459)
			p.Match(CIVLParserT__21)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(460)
			p.expr(0)
		}
		{
			p.SetState(461)
			p.Match(CIVLParserT__22)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 3:
		localctx = NewLiteralContext(p, localctx)
		p.SetParserRuleContext(localctx)
		_prevctx = localctx
		{
			p.SetState(463)
			p.Match(CIVLParserT__21)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(464)
			p.TypeName()
		}
		{
			p.SetState(465)
			p.Match(CIVLParserT__22)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(466)
			p.Elements()
		}

	case 4:
		localctx = NewUnaryContext(p, localctx)
		p.SetParserRuleContext(localctx)
		_prevctx = localctx
		{
			p.SetState(468)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*UnaryContext).op = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&135107988837892096) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*UnaryContext).op = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(469)
			p.expr(17)
		}

	case 5:
		localctx = NewCastContext(p, localctx)
		p.SetParserRuleContext(localctx)
		_prevctx = localctx
		{
			p.SetState(470)
			p.Match(CIVLParserT__21)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(471)
			p.TypeName()
		}
		{
			p.SetState(472)
			p.Match(CIVLParserT__22)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(473)
			p.expr(16)
		}

	case 6:
		localctx = NewLambdaContext(p, localctx)
		p.SetParserRuleContext(localctx)
		_prevctx = localctx
		{
			p.SetState(475)
			p.Match(CIVLParserT__21)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(476)
			p.TypeName()
		}
		{
			p.SetState(477)
			p.Match(CIVLParserT__22)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(478)
			p.Match(CIVLParserT__71)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(479)
			p.Match(CIVLParserT__21)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(480)
			p.Specifier()
		}
		{
			p.SetState(481)
			p.Match(CIVLParserID)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(489)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == CIVLParserT__11 {
			{
				p.SetState(482)
				p.Match(CIVLParserT__11)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(484)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&2097200) != 0) || _la == CIVLParserTYPE {
				{
					p.SetState(483)
					p.Specifier()
				}

			}
			{
				p.SetState(486)
				p.Match(CIVLParserID)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

			p.SetState(491)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(492)
			p.Match(CIVLParserT__22)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(493)
			p.expr(2)
		}

	case 7:
		localctx = NewQuantifierContext(p, localctx)
		p.SetParserRuleContext(localctx)
		_prevctx = localctx
		{
			p.SetState(495)
			_la = p.GetTokenStream().LA(1)

			if !(_la == CIVLParserT__72 || _la == CIVLParserT__73) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(496)
			p.Match(CIVLParserT__21)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(497)
			p.Variable()
		}
		p.SetState(502)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == CIVLParserT__11 {
			{
				p.SetState(498)
				p.Match(CIVLParserT__11)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(499)
				p.Match(CIVLParserID)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

			p.SetState(504)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(505)
			p.Match(CIVLParserT__2)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(507)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64((_la-22)) & ^0x3f) == 0 && ((int64(1)<<(_la-22))&574208984701992965) != 0 {
			{
				p.SetState(506)

				var _x = p.expr(0)

				localctx.(*QuantifierContext).restriction = _x
			}

		}
		{
			p.SetState(509)
			p.Match(CIVLParserT__22)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(510)

			var _x = p.expr(1)

			localctx.(*QuantifierContext).body = _x
		}

	case antlr.ATNInvalidAltNumber:
		goto errorExit
	}
	p.GetParserRuleContext().SetStop(p.GetTokenStream().LT(-1))
	p.SetState(594)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 77, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			if p.GetParseListeners() != nil {
				p.TriggerExitRuleEvent()
			}
			_prevctx = localctx
			p.SetState(592)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}

			switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 76, p.GetParserRuleContext()) {
			case 1:
				localctx = NewBinaryContext(p, NewExprContext(p, _parentctx, _parentState))
				p.PushNewRecursionContext(localctx, _startState, CIVLParserRULE_expr)
				p.SetState(514)

				if !(p.Precpred(p.GetParserRuleContext(), 15)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 15)", ""))
					goto errorExit
				}
				{
					p.SetState(515)

					var _lt = p.GetTokenStream().LT(1)

					localctx.(*BinaryContext).op = _lt

					_la = p.GetTokenStream().LA(1)

					if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&432345564244344832) != 0) {
						var _ri = p.GetErrorHandler().RecoverInline(p)

						localctx.(*BinaryContext).op = _ri
					} else {
						p.GetErrorHandler().ReportMatch(p)
						p.Consume()
					}
				}
				{
					p.SetState(516)
					p.expr(16)
				}

			case 2:
				localctx = NewBinaryContext(p, NewExprContext(p, _parentctx, _parentState))
				p.PushNewRecursionContext(localctx, _startState, CIVLParserRULE_expr)
				p.SetState(517)

				if !(p.Precpred(p.GetParserRuleContext(), 14)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 14)", ""))
					goto errorExit
				}
				{
					p.SetState(518)

					var _lt = p.GetTokenStream().LT(1)

					localctx.(*BinaryContext).op = _lt

					_la = p.GetTokenStream().LA(1)

					if !(_la == CIVLParserT__52 || _la == CIVLParserT__58) {
						var _ri = p.GetErrorHandler().RecoverInline(p)

						localctx.(*BinaryContext).op = _ri
					} else {
						p.GetErrorHandler().ReportMatch(p)
						p.Consume()
					}
				}
				{
					p.SetState(519)
					p.expr(15)
				}

			case 3:
				localctx = NewBinaryContext(p, NewExprContext(p, _parentctx, _parentState))
				p.PushNewRecursionContext(localctx, _startState, CIVLParserRULE_expr)
				p.SetState(520)

				if !(p.Precpred(p.GetParserRuleContext(), 13)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 13)", ""))
					goto errorExit
				}
				p.SetState(524)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}

				switch p.GetTokenStream().LA(1) {
				case CIVLParserT__59:
					{
						p.SetState(521)

						var _m = p.Match(CIVLParserT__59)

						localctx.(*BinaryContext).op = _m
						if p.HasError() {
							// Recognition error - abort rule
							goto errorExit
						}
					}

				case CIVLParserT__12:
					{
						p.SetState(522)

						var _m = p.Match(CIVLParserT__12)

						localctx.(*BinaryContext).op = _m
						if p.HasError() {
							// Recognition error - abort rule
							goto errorExit
						}
					}
					{
						p.SetState(523)
						p.Match(CIVLParserT__12)
						if p.HasError() {
							// Recognition error - abort rule
							goto errorExit
						}
					}

				default:
					p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
					goto errorExit
				}
				{
					p.SetState(526)
					p.expr(14)
				}

			case 4:
				localctx = NewBinaryContext(p, NewExprContext(p, _parentctx, _parentState))
				p.PushNewRecursionContext(localctx, _startState, CIVLParserRULE_expr)
				p.SetState(527)

				if !(p.Precpred(p.GetParserRuleContext(), 12)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 12)", ""))
					goto errorExit
				}
				{
					p.SetState(528)

					var _lt = p.GetTokenStream().LT(1)

					localctx.(*BinaryContext).op = _lt

					_la = p.GetTokenStream().LA(1)

					if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&6917529027641092096) != 0) {
						var _ri = p.GetErrorHandler().RecoverInline(p)

						localctx.(*BinaryContext).op = _ri
					} else {
						p.GetErrorHandler().ReportMatch(p)
						p.Consume()
					}
				}
				{
					p.SetState(529)
					p.expr(13)
				}

			case 5:
				localctx = NewBinaryContext(p, NewExprContext(p, _parentctx, _parentState))
				p.PushNewRecursionContext(localctx, _startState, CIVLParserRULE_expr)
				p.SetState(530)

				if !(p.Precpred(p.GetParserRuleContext(), 11)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 11)", ""))
					goto errorExit
				}
				{
					p.SetState(531)

					var _lt = p.GetTokenStream().LT(1)

					localctx.(*BinaryContext).op = _lt

					_la = p.GetTokenStream().LA(1)

					if !(_la == CIVLParserT__62 || _la == CIVLParserT__63) {
						var _ri = p.GetErrorHandler().RecoverInline(p)

						localctx.(*BinaryContext).op = _ri
					} else {
						p.GetErrorHandler().ReportMatch(p)
						p.Consume()
					}
				}
				{
					p.SetState(532)
					p.expr(12)
				}

			case 6:
				localctx = NewBinaryContext(p, NewExprContext(p, _parentctx, _parentState))
				p.PushNewRecursionContext(localctx, _startState, CIVLParserRULE_expr)
				p.SetState(533)

				if !(p.Precpred(p.GetParserRuleContext(), 10)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 10)", ""))
					goto errorExit
				}
				{
					p.SetState(534)

					var _m = p.Match(CIVLParserT__55)

					localctx.(*BinaryContext).op = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(535)
					p.expr(11)
				}

			case 7:
				localctx = NewBinaryContext(p, NewExprContext(p, _parentctx, _parentState))
				p.PushNewRecursionContext(localctx, _startState, CIVLParserRULE_expr)
				p.SetState(536)

				if !(p.Precpred(p.GetParserRuleContext(), 9)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 9)", ""))
					goto errorExit
				}
				{
					p.SetState(537)

					var _m = p.Match(CIVLParserT__64)

					localctx.(*BinaryContext).op = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(538)
					p.expr(10)
				}

			case 8:
				localctx = NewBinaryContext(p, NewExprContext(p, _parentctx, _parentState))
				p.PushNewRecursionContext(localctx, _startState, CIVLParserRULE_expr)
				p.SetState(539)

				if !(p.Precpred(p.GetParserRuleContext(), 8)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 8)", ""))
					goto errorExit
				}
				{
					p.SetState(540)

					var _m = p.Match(CIVLParserT__65)

					localctx.(*BinaryContext).op = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(541)
					p.expr(9)
				}

			case 9:
				localctx = NewBinaryContext(p, NewExprContext(p, _parentctx, _parentState))
				p.PushNewRecursionContext(localctx, _startState, CIVLParserRULE_expr)
				p.SetState(542)

				if !(p.Precpred(p.GetParserRuleContext(), 7)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 7)", ""))
					goto errorExit
				}
				{
					p.SetState(543)

					var _m = p.Match(CIVLParserT__66)

					localctx.(*BinaryContext).op = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(544)
					p.expr(8)
				}

			case 10:
				localctx = NewBinaryContext(p, NewExprContext(p, _parentctx, _parentState))
				p.PushNewRecursionContext(localctx, _startState, CIVLParserRULE_expr)
				p.SetState(545)

				if !(p.Precpred(p.GetParserRuleContext(), 6)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 6)", ""))
					goto errorExit
				}
				{
					p.SetState(546)

					var _m = p.Match(CIVLParserT__67)

					localctx.(*BinaryContext).op = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(547)
					p.expr(7)
				}

			case 11:
				localctx = NewBinaryContext(p, NewExprContext(p, _parentctx, _parentState))
				p.PushNewRecursionContext(localctx, _startState, CIVLParserRULE_expr)
				p.SetState(548)

				if !(p.Precpred(p.GetParserRuleContext(), 5)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 5)", ""))
					goto errorExit
				}
				{
					p.SetState(549)

					var _m = p.Match(CIVLParserT__68)

					localctx.(*BinaryContext).op = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(550)
					p.expr(5)
				}

			case 12:
				localctx = NewConditionalContext(p, NewExprContext(p, _parentctx, _parentState))
				p.PushNewRecursionContext(localctx, _startState, CIVLParserRULE_expr)
				p.SetState(551)

				if !(p.Precpred(p.GetParserRuleContext(), 4)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 4)", ""))
					goto errorExit
				}
				{
					p.SetState(552)
					p.Match(CIVLParserT__69)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(553)
					p.expr(0)
				}
				{
					p.SetState(554)
					p.Match(CIVLParserT__37)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(555)
					p.expr(4)
				}

			case 13:
				localctx = NewBinaryContext(p, NewExprContext(p, _parentctx, _parentState))
				p.PushNewRecursionContext(localctx, _startState, CIVLParserRULE_expr)
				p.SetState(557)

				if !(p.Precpred(p.GetParserRuleContext(), 3)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 3)", ""))
					goto errorExit
				}
				{
					p.SetState(558)

					var _m = p.Match(CIVLParserT__70)

					localctx.(*BinaryContext).op = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(559)
					p.expr(4)
				}

			case 14:
				localctx = NewSelectContext(p, NewExprContext(p, _parentctx, _parentState))
				p.PushNewRecursionContext(localctx, _startState, CIVLParserRULE_expr)
				p.SetState(560)

				if !(p.Precpred(p.GetParserRuleContext(), 21)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 21)", ""))
					goto errorExit
				}
				{
					p.SetState(561)
					p.Match(CIVLParserT__51)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(562)
					p.Name()
				}

			case 15:
				localctx = NewSubscriptContext(p, NewExprContext(p, _parentctx, _parentState))
				p.PushNewRecursionContext(localctx, _startState, CIVLParserRULE_expr)
				p.SetState(563)

				if !(p.Precpred(p.GetParserRuleContext(), 20)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 20)", ""))
					goto errorExit
				}
				{
					p.SetState(564)
					p.Match(CIVLParserT__24)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				p.SetState(566)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)

				if (int64((_la-22)) & ^0x3f) == 0 && ((int64(1)<<(_la-22))&574208984701992965) != 0 {
					{
						p.SetState(565)

						var _x = p.expr(0)

						localctx.(*SubscriptContext).lo = _x
					}

				}
				p.SetState(576)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)

				if _la == CIVLParserT__37 {
					{
						p.SetState(568)

						var _m = p.Match(CIVLParserT__37)

						localctx.(*SubscriptContext).colon = _m
						if p.HasError() {
							// Recognition error - abort rule
							goto errorExit
						}
					}
					p.SetState(570)
					p.GetErrorHandler().Sync(p)
					if p.HasError() {
						goto errorExit
					}
					_la = p.GetTokenStream().LA(1)

					if (int64((_la-22)) & ^0x3f) == 0 && ((int64(1)<<(_la-22))&574208984701992965) != 0 {
						{
							p.SetState(569)

							var _x = p.expr(0)

							localctx.(*SubscriptContext).hi = _x
						}

					}
					p.SetState(574)
					p.GetErrorHandler().Sync(p)
					if p.HasError() {
						goto errorExit
					}
					_la = p.GetTokenStream().LA(1)

					if _la == CIVLParserT__37 {
						{
							p.SetState(572)
							p.Match(CIVLParserT__37)
							if p.HasError() {
								// Recognition error - abort rule
								goto errorExit
							}
						}
						{
							p.SetState(573)

							var _x = p.expr(0)

							localctx.(*SubscriptContext).limit = _x
						}

					}

				}
				{
					p.SetState(578)
					p.Match(CIVLParserT__25)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			case 16:
				localctx = NewApplyContext(p, NewExprContext(p, _parentctx, _parentState))
				p.PushNewRecursionContext(localctx, _startState, CIVLParserRULE_expr)
				p.SetState(579)

				if !(p.Precpred(p.GetParserRuleContext(), 19)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 19)", ""))
					goto errorExit
				}
				{
					p.SetState(580)
					p.Match(CIVLParserT__21)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				p.SetState(589)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)

				if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&135107988844183600) != 0) || ((int64((_la-73)) & ^0x3f) == 0 && ((int64(1)<<(_la-73))&16639) != 0) {
					{
						p.SetState(581)
						p.Argument()
					}
					p.SetState(586)
					p.GetErrorHandler().Sync(p)
					if p.HasError() {
						goto errorExit
					}
					_la = p.GetTokenStream().LA(1)

					for _la == CIVLParserT__11 {
						{
							p.SetState(582)
							p.Match(CIVLParserT__11)
							if p.HasError() {
								// Recognition error - abort rule
								goto errorExit
							}
						}
						{
							p.SetState(583)
							p.Argument()
						}

						p.SetState(588)
						p.GetErrorHandler().Sync(p)
						if p.HasError() {
							goto errorExit
						}
						_la = p.GetTokenStream().LA(1)
					}

				}
				{
					p.SetState(591)
					p.Match(CIVLParserT__22)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			case antlr.ATNInvalidAltNumber:
				goto errorExit
			}

		}
		p.SetState(596)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 77, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.UnrollRecursionContexts(_parentctx)
	return localctx
}

// IArgumentContext is an interface to support dynamic dispatch.
type IArgumentContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Expr() IExprContext
	TypeName() ITypeNameContext

	// IsArgumentContext differentiates from other interfaces.
	IsArgumentContext()
}

type ArgumentContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyArgumentContext() *ArgumentContext {
	var p = new(ArgumentContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_argument
	return p
}

func InitEmptyArgumentContext(p *ArgumentContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_argument
}

func (*ArgumentContext) IsArgumentContext() {}

func NewArgumentContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ArgumentContext {
	var p = new(ArgumentContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CIVLParserRULE_argument

	return p
}

func (s *ArgumentContext) GetParser() antlr.Parser { return s.parser }

func (s *ArgumentContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *ArgumentContext) TypeName() ITypeNameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeNameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeNameContext)
}

func (s *ArgumentContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ArgumentContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CIVLParser) Argument() (localctx IArgumentContext) {
	localctx = NewArgumentContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 40, CIVLParserRULE_argument)
	p.SetState(599)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CIVLParserT__21, CIVLParserT__23, CIVLParserT__52, CIVLParserT__53, CIVLParserT__54, CIVLParserT__55, CIVLParserT__72, CIVLParserT__73, CIVLParserID, CIVLParserINT, CIVLParserREAL, CIVLParserFLOAT, CIVLParserCHAR, CIVLParserSTRING:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(597)
			p.expr(0)
		}

	case CIVLParserT__3, CIVLParserT__4, CIVLParserT__20, CIVLParserTYPE:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(598)
			p.TypeName()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IElementsContext is an interface to support dynamic dispatch.
type IElementsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllElement() []IElementContext
	Element(i int) IElementContext

	// IsElementsContext differentiates from other interfaces.
	IsElementsContext()
}

type ElementsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyElementsContext() *ElementsContext {
	var p = new(ElementsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_elements
	return p
}

func InitEmptyElementsContext(p *ElementsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_elements
}

func (*ElementsContext) IsElementsContext() {}

func NewElementsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ElementsContext {
	var p = new(ElementsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CIVLParserRULE_elements

	return p
}

func (s *ElementsContext) GetParser() antlr.Parser { return s.parser }

func (s *ElementsContext) AllElement() []IElementContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IElementContext); ok {
			len++
		}
	}

	tst := make([]IElementContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IElementContext); ok {
			tst[i] = t.(IElementContext)
			i++
		}
	}

	return tst
}

func (s *ElementsContext) Element(i int) IElementContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IElementContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IElementContext)
}

func (s *ElementsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ElementsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CIVLParser) Elements() (localctx IElementsContext) {
	localctx = NewElementsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 42, CIVLParserRULE_elements)
	var _la int

	var _alt int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(601)
		p.Match(CIVLParserT__5)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(613)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&135107988842086464) != 0) || ((int64((_la-73)) & ^0x3f) == 0 && ((int64(1)<<(_la-73))&255) != 0) {
		{
			p.SetState(602)
			p.Element()
		}
		p.SetState(607)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 79, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
		for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
			if _alt == 1 {
				{
					p.SetState(603)
					p.Match(CIVLParserT__11)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(604)
					p.Element()
				}

			}
			p.SetState(609)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 79, p.GetParserRuleContext())
			if p.HasError() {
				goto errorExit
			}
		}
		p.SetState(611)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CIVLParserT__11 {
			{
				p.SetState(610)
				p.Match(CIVLParserT__11)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	}
	{
		p.SetState(615)
		p.Match(CIVLParserT__6)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IElementContext is an interface to support dynamic dispatch.
type IElementContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Expr() IExprContext
	Elements() IElementsContext

	// IsElementContext differentiates from other interfaces.
	IsElementContext()
}

type ElementContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyElementContext() *ElementContext {
	var p = new(ElementContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_element
	return p
}

func InitEmptyElementContext(p *ElementContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CIVLParserRULE_element
}

func (*ElementContext) IsElementContext() {}

func NewElementContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ElementContext {
	var p = new(ElementContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CIVLParserRULE_element

	return p
}

func (s *ElementContext) GetParser() antlr.Parser { return s.parser }

func (s *ElementContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *ElementContext) Elements() IElementsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IElementsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IElementsContext)
}

func (s *ElementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ElementContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CIVLParser) Element() (localctx IElementContext) {
	localctx = NewElementContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 44, CIVLParserRULE_element)
	p.SetState(619)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CIVLParserT__21, CIVLParserT__23, CIVLParserT__52, CIVLParserT__53, CIVLParserT__54, CIVLParserT__55, CIVLParserT__72, CIVLParserT__73, CIVLParserID, CIVLParserINT, CIVLParserREAL, CIVLParserFLOAT, CIVLParserCHAR, CIVLParserSTRING:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(617)
			p.expr(0)
		}

	case CIVLParserT__5:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(618)
			p.Elements()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

func (p *CIVLParser) Sempred(localctx antlr.RuleContext, ruleIndex, predIndex int) bool {
	switch ruleIndex {
	case 19:
		var t *ExprContext = nil
		if localctx != nil {
			t = localctx.(*ExprContext)
		}
		return p.Expr_Sempred(t, predIndex)

	default:
		panic("No predicate with index: " + fmt.Sprint(ruleIndex))
	}
}

func (p *CIVLParser) Expr_Sempred(localctx antlr.RuleContext, predIndex int) bool {
	switch predIndex {
	case 0:
		return p.Precpred(p.GetParserRuleContext(), 15)

	case 1:
		return p.Precpred(p.GetParserRuleContext(), 14)

	case 2:
		return p.Precpred(p.GetParserRuleContext(), 13)

	case 3:
		return p.Precpred(p.GetParserRuleContext(), 12)

	case 4:
		return p.Precpred(p.GetParserRuleContext(), 11)

	case 5:
		return p.Precpred(p.GetParserRuleContext(), 10)

	case 6:
		return p.Precpred(p.GetParserRuleContext(), 9)

	case 7:
		return p.Precpred(p.GetParserRuleContext(), 8)

	case 8:
		return p.Precpred(p.GetParserRuleContext(), 7)

	case 9:
		return p.Precpred(p.GetParserRuleContext(), 6)

	case 10:
		return p.Precpred(p.GetParserRuleContext(), 5)

	case 11:
		return p.Precpred(p.GetParserRuleContext(), 4)

	case 12:
		return p.Precpred(p.GetParserRuleContext(), 3)

	case 13:
		return p.Precpred(p.GetParserRuleContext(), 21)

	case 14:
		return p.Precpred(p.GetParserRuleContext(), 20)

	case 15:
		return p.Precpred(p.GetParserRuleContext(), 19)

	default:
		panic("No predicate with index: " + fmt.Sprint(predIndex))
	}
}
