package partno

import "github.com/camdrive/camdrive/partno/internal/spelling"

// slot reads and writes one field of a code struct as text, which is empty where the field is absent.
type slot interface {
	get() string
	set(string)
}

type textSlot string

func textIn(s *string) slot         { return (*textSlot)(s) }
func (s *textSlot) get() string     { return string(*s) }
func (s *textSlot) set(text string) { *s = textSlot(text) }

type numberSlot int

func numberIn(n *int) slot            { return (*numberSlot)(n) }
func (s *numberSlot) get() string     { return padded(int(*s), 0) }
func (s *numberSlot) set(text string) { *s = numberSlot(atoi(text)) }

// paddedSlot spells its number with leading zeros, up to its width.
type paddedSlot struct {
	n     *int
	width int
}

func (s paddedSlot) get() string     { return padded(*s.n, s.width) }
func (s paddedSlot) set(text string) { *s.n = atoi(text) }

// flagSlot is a letter that is there or not.
type flagSlot struct {
	on     *bool
	letter string
}

func (s flagSlot) get() string {
	if *s.on {
		return s.letter
	}
	return ""
}

func (s flagSlot) set(text string) { *s.on = text != "" }

// atoi reads the digits that text begins with.
func atoi(text string) (n int) {
	for i := 0; i < len(text) && spelling.IsDigit(text[i]); i++ {
		n = 10*n + int(text[i]-'0')
	}
	return n
}
