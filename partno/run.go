package partno

// within scans the plain tokens of a run.
func (p *parsed) within(run token) scanner {
	return scanner{text: p.text[:run.Pos.Offset+len(run.Value)], at: run.Pos.Offset}
}

// split divides a run into its plain tokens, of which it may have n.
func (p *parsed) split(run token, n int) (parts [3]token) {
	s := p.within(run)
	for i := range parts[:n] {
		parts[i] = s.plain()
	}
	if extra := s.plain(); !extra.EOF() {
		p.fail(spanOf(extra), "")
	}
	return parts
}

// afterMark returns the number of a run such as L992. The run may be absent, but not its number.
func (p *parsed) afterMark(run token) token {
	number := p.split(run, 2)[1]
	if run.Value != "" && number.Value == "" {
		rest := scanner{text: p.text, at: run.Pos.Offset + len(run.Value)}
		p.fail(spanOf(rest.plain()), "")
	}
	return number
}
