package partno

// mapped never returns nil, so that JSON has [] for none.
func mapped[T, U any](items []T, convert func(T) U) []U {
	out := make([]U, len(items))
	for i, item := range items {
		out[i] = convert(item)
	}
	return out
}

// choose works out both values, so neither may depend on the condition to be safe.
func choose[T any](first bool, ifSo, otherwise T) T {
	if first {
		return ifSo
	}
	return otherwise
}

// firstOf returns the first item, if there is one.
func firstOf[T any](items []T) []T { return items[:min(1, len(items))] }
