package selection

import (
	"fmt"

	"github.com/camdrive/camdrive/partno"
)

// modelCode returns a catalog's model name as a typed code, ready for its
// options. The tests order every model, so none can fail here.
func modelCode[T partno.Code](model string) T { return partno.MustParse(model).(T) }

// buyModel orders a part whose model name is its whole code.
func (s *sheet) buyModel(quantity int, model, item string) {
	s.buy(quantity, partno.MustParse(model), item)
}

func counted(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
