package main

import (
	"errors"
	"flag"
	"fmt"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/examples/internal/outfile"
	"github.com/camdrive/camdrive/partno/bom"
)

// listSettings are the flags that only a list has.
type listSettings struct {
	copy, order, encoding string
	sets                  int // 0 if not given
	options               bom.Options
}

func (s *listSettings) addFlags(flags *flag.FlagSet) {
	o := &s.options
	flags.StringVar(&s.copy, "o", "", "write the list to a CSV `file`, with status, canonical code and advice added")
	flags.StringVar(&s.order, "order", "", "write what to buy to a CSV `file`, one line for each vendor and code")
	flags.Func("sets", "multiply the order for this `number` of machines", func(text string) (err error) {
		if s.sets, err = strconv.Atoi(text); err != nil || s.sets < 1 {
			return errors.New("want a whole number, 1 or more")
		}
		return nil
	})
	flags.StringVar(&s.encoding, "encoding", "", "the list's text encoding, by `name`, such as euc-kr, big5 or gbk")
	flags.StringVar(&o.CodeColumn, "code-column", "", "the `column` of the codes, by heading, letter or number")
	flags.StringVar(&o.QuantityColumn, "quantity-column", "", "the `column` of the quantities")
	flags.StringVar(&o.MakerColumn, "maker-column", "", "the `column` of the makers")
	flags.Func("ignore-column", "read this `column` as if it were empty; repeat for more", addLine(&o.IgnoreColumns))
	flags.Func("sheet", "read only the sheet of this `name`; repeat for more", addLine(&o.Sheets))
	flags.StringVar((*string)(&o.Levels), "levels", "",
		"multiply each quantity by those of the assemblies above it: `on|off`")
	flags.StringVar((*string)(&o.Decimal), "decimal", "", "the decimal mark in a quantity like 2,000: `point|comma`")
}

func addLine(lines *string) func(string) error {
	return func(line string) error {
		if strings.TrimSpace(line) == "" {
			return errors.New("the name is empty")
		}
		*lines += line + "\n"
		return nil
	}
}

// overrulingFlags has the flag for each option that an assumption can name.
var overrulingFlags = map[string]string{
	"sheets": "-sheet NAME", "levels": "-levels on|off", "decimal": "-decimal point|comma",
	"quantity_column": "-quantity-column COLUMN", "ignore_columns": "-ignore-column COLUMN",
}

func (s listSettings) vet() error {
	for _, output := range [][2]string{{"-o", s.copy}, {"-order", s.order}} {
		if flag, name := output[0], output[1]; name != "" && !strings.EqualFold(filepath.Ext(name), ".csv") {
			return fmt.Errorf("%s writes CSV, so %s must end in .csv", flag, name)
		}
	}
	switch {
	case s.sets != 0 && s.order == "":
		return errors.New("-sets multiplies the order: add -order FILE.csv")
	case s.copy != "" && s.order != "" && outfile.Same(s.copy, s.order):
		return errors.New("-o and -order name the same file")
	}
	return nil
}
