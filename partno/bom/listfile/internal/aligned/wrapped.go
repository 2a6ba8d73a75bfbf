package aligned

import "strings"

// maxWrappedLines is the most that one row of a table is taken to have.
const maxWrappedLines = 5

// unwrap puts together a code that a narrow cell broke after a hyphen. It goes on the line
// that has the row's numbers, which is the first, the middle or the last, as the cells were aligned.
func unwrap(texts [][]string, strips []strip) {
	for column := range strips {
		for first := range texts {
			lines := texts[first:min(first+maxWrappedLines, len(texts))]
			if code, count, main := wrappedCode(lines, column, strips); count > 1 {
				for _, line := range lines[:count] {
					line[column] = ""
				}
				lines[main][column] = code
			}
		}
	}
}

// wrappedCode returns the code that begins in the first line, how many lines it takes, and which has the numbers.
// The count is 0 unless the code ends, and just one of its lines has numbers.
func wrappedCode(lines [][]string, column int, strips []strip) (code string, count, main int) {
	main = -1
	for i, line := range lines {
		if line == nil || i == 0 && !strings.HasSuffix(line[column], "-") {
			break
		}
		if hasNumbers(line, column, strips) {
			if main >= 0 {
				break // another row has begun
			}
			main = i
		}
		if code += line[column]; strings.HasSuffix(code, "-") {
			continue
		}
		if main < 0 || strings.HasPrefix(code, "-") { // a lone dash stands for an empty cell
			break
		}
		return code, i + 1, main
	}
	return "", 0, 0
}

// hasNumbers reports whether a line has text in another column, where most rows have a number.
func hasNumbers(line []string, except int, strips []strip) bool {
	for i, text := range line {
		if i != except && text != "" && strips[i].isNumeric() && 2*strips[i].filled > strips[i].rows {
			return true
		}
	}
	return false
}
