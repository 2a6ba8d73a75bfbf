package listfile_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"os"
	"strings"
	"time"

	"github.com/camdrive/camdrive/partno/bom"
	"github.com/camdrive/camdrive/partno/bom/listfile"
)

func ExampleCheck() {
	file, err := os.Open("testdata/lists/excel-97.xls")
	if err != nil {
		log.Fatal(err)
	}
	defer file.Close()

	result, err := listfile.Check(file, bom.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, total := range result.Totals {
		fmt.Println(total.Quantity, total.Code)
	}
	// Output:
	// 2 CPA2010B-1A
	// 6 CRA2010A-1AF-L1000
}

// A server sets limits on size and time, and tells its user about each line.
func ExampleRead() {
	upload := strings.NewReader("<table><tr><th>Code<th>Qty<tr><td>CRA1610A-1BF-L1000<td>2</table>")

	ctx, cancel := context.WithTimeout(context.Background(), time.Minute)
	defer cancel()
	list, err := listfile.Read(ctx, upload, listfile.Options{MaxBytes: 16 << 20})
	if err == nil {
		_, err = list.Check(bom.Options{}, func(line bom.Line) error {
			for _, code := range line.Codes {
				fmt.Println("row", line.RowNumber, "is", code.Report.Status)
			}
			return nil
		})
	}
	if errors.Is(err, listfile.ErrTooBig) {
		fmt.Println("Please send a smaller file.")
	} else if err != nil {
		fmt.Println(err)
	}
	// Output: row 2 is invalid
}
