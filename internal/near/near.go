// Package near finds the name that a misspelt one stands for.
package near

import "strings"

// Name returns the name that a misspelt one most likely stands for: one
// within a slip or two, or else one with the same words but another unit.
func Name(got string, names []string) (string, bool) {
	got = foldName(got)
	if got == "" || len(got) > 60 {
		return "", false
	}
	best, least := "", 1+len(got)/6
	for _, name := range names {
		if d := editDistance(got, foldName(name)); d < least || d == least && best == "" {
			best, least = name, d
		}
	}
	if best != "" {
		return best, true
	}
	longest := 0
	for _, name := range names {
		if n := sharedWords(got, foldName(name)); n > longest {
			best, longest = name, n
		}
	}
	return best, best != ""
}

func foldName(s string) string {
	return strings.Join(strings.Fields(strings.NewReplacer("_", " ", "-", " ").Replace(strings.ToLower(s))), " ")
}

// sharedWords counts the leading words that two folded names have in common.
func sharedWords(a, b string) int {
	as, bs := strings.Fields(a), strings.Fields(b)
	n := 0
	for n < min(len(as), len(bs)) && as[n] == bs[n] {
		n++
	}
	return n
}

// editDistance counts insertions, deletions, changes and swaps of neighbours.
func editDistance(a, b string) int {
	rows := make([][]int, len(a)+1)
	for i := range rows {
		rows[i] = make([]int, len(b)+1)
		for j := range rows[i] {
			if i == 0 || j == 0 {
				rows[i][j] = i + j
				continue
			}
			change := 1
			if a[i-1] == b[j-1] {
				change = 0
			}
			d := min(rows[i-1][j]+1, rows[i][j-1]+1, rows[i-1][j-1]+change)
			if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				d = min(d, rows[i-2][j-2]+1)
			}
			rows[i][j] = d
		}
	}
	return rows[len(a)][len(b)]
}
