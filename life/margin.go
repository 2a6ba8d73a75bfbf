package life

// marginBasisH is the life at which Otsuka rates its indexers.
const marginBasisH = 10000

// Margin returns the factor by which an indexer's load torque is raised before
// it is compared with a torque rated for 10000 hours:
//
//	Sl = (Lh / 10000)^0.3
//
// lifeH is the life wanted, above 0. Below 10000 hours the factor is under 1;
// Otsuka applies it only from 10000 hours up.
//
// Source: Otsuka, model selection, step 8.
func Margin(lifeH float64) (float64, error) {
	if err := check.Positive("lifeH", lifeH); err != nil {
		return 0, err
	}
	return pow3over10(lifeH) / pow3over10(marginBasisH), nil
}

// MarginRow is a wanted life and its [Margin].
type MarginRow struct {
	LifeH  float64
	Margin float64
}

// Margins returns the rows of Otsuka's table 1-4, from 10000 to 50000 hours,
// computed in full where the catalog rounds to three decimals.
func Margins() []MarginRow {
	var rows []MarginRow
	for _, h := range []float64{10000, 12000, 14000, 16000, 18000, 20000, 25000, 30000, 35000, 40000, 45000, 50000} {
		rows = append(rows, MarginRow{h, pow3over10(h / marginBasisH)})
	}
	return rows
}
