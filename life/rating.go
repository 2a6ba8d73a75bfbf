package life

import (
	"cmp"
	"math"
)

// Rating is a catalog's rated point: the part lasts LifeH hours under Load at
// Speed. All three must be above 0.
type Rating struct {
	Load  float64
	Speed float64
	LifeH float64
}

// Service is what a part meets in the machine, in the units of its [Rating].
type Service struct {
	Load  float64 // mean load, 0 or above
	Speed float64 // mean speed, 0 or above

	// LoadFactor allows for shock: 1 to 3 at Kamo and RAS. Zero stands for 1.
	LoadFactor float64
	// InstallationFactor allows for mounting error: 1 or 1.2 at Kamo and RAS.
	// Zero stands for 1.
	InstallationFactor float64
}

// Hours returns the rating life in hours:
//
//	Lh = L₀ · (N₀/Nm) · (T₀ / (fd·fset·Tm))^(10/3)
//
// T₀, N₀ and L₀ are the rating; Tm, Nm, fd and fset are the service's load,
// speed and two factors. With no load or no speed the life is +Inf. The
// equation covers rolling fatigue only, and holds while the peak load and the
// top speed are within the part's limits.
//
// Source: the life calculations of Kamo, RAS and Sejin, which agree.
func Hours(r Rating, s Service) (float64, error) { return PowerHours(r, s, exponent) }

// PowerHours is [Hours] for a part whose life falls with another power p of the load,
// from 0.01 to 100. Take the mean load from [PowerMean], with the same p.
func PowerHours(r Rating, s Service, p float64) (float64, error) {
	// Ordinary figures are valid, and take the direct way. Others go through logarithms, where nothing overflows.
	fd, fset := s.factors()
	if p == exponent && ordinary(fd) && ordinary(fset) && ordinary(s.Load) && ordinary(s.Speed) && ordinary(r.Speed) {
		if ratio := r.Load / (fd * fset * s.Load); ordinary(ratio) && ordinary(r.LifeH*r.Speed/s.Speed) {
			return r.LifeH * r.Speed / s.Speed * pow10over3(ratio), nil
		}
	}
	err := cmp.Or(check.Positive("Rating.Load", r.Load), r.checkBasis(), s.checkLoad(), s.checkRest())
	if err = cmp.Or(err, check.Within("p", p, 0.01, 100)); err != nil {
		return 0, err
	}
	if s.Load == 0 || s.Speed == 0 {
		return math.Inf(1), nil
	}
	hours := math.Exp(ln(r.LifeH) + ln(r.Speed) - ln(s.Speed) + p*(ln(r.Load)-ln(fd)-ln(fset)-ln(s.Load)))
	return representable(hours, "Service.Load", s.Load)
}

// RequiredRating returns the smallest rated load that gives lifeH hours:
//
//	T₀ = fd·fset·Tm · (Lh·Nm / (L₀·N₀))^(3/10)
//
// The symbols and the range are those of [Hours], which it inverts. basis
// gives the speed and life at which the catalog rates its parts; basis.Load is
// not read.
func RequiredRating(basis Rating, s Service, lifeH float64) (float64, error) {
	if err := cmp.Or(basis.checkBasis(), s.checkLoad(), s.checkRest(), check.Positive("lifeH", lifeH)); err != nil {
		return 0, err
	}
	return representable(math.Exp(ln(s.Load)+logDerating(basis, s, lifeH)), "Service.Load", s.Load)
}

// AllowedLoad returns the largest mean load that gives lifeH hours:
//
//	Tm = T₀ / (fd·fset) · (L₀·N₀ / (Lh·Nm))^(3/10)
//
// The symbols and the range are those of [Hours], which it inverts; s.Load is
// not read. At no speed the result is +Inf. For a short life or a low speed it
// can exceed the part's peak rating, which still applies.
func AllowedLoad(r Rating, s Service, lifeH float64) (float64, error) {
	err := cmp.Or(check.Positive("Rating.Load", r.Load), r.checkBasis(), s.checkRest(), check.Positive("lifeH", lifeH))
	if err != nil {
		return 0, err
	}
	if s.Speed == 0 {
		return math.Inf(1), nil
	}
	return representable(math.Exp(ln(r.Load)-logDerating(r, s, lifeH)), "Rating.Load", r.Load)
}

// logDerating returns ln(T₀/Tm) for the wanted life.
func logDerating(r Rating, s Service, lifeH float64) float64 {
	fd, fset := s.factors()
	return ln(fd) + ln(fset) + (ln(lifeH)+ln(s.Speed)-ln(r.LifeH)-ln(r.Speed))/exponent
}

func (r Rating) checkBasis() error {
	return cmp.Or(check.Positive("Rating.Speed", r.Speed), check.Positive("Rating.LifeH", r.LifeH))
}

func (s Service) checkLoad() error { return check.NonNegative("Service.Load", s.Load) }

func (s Service) checkRest() error {
	return cmp.Or(
		check.NonNegative("Service.Speed", s.Speed),
		check.NonNegative("Service.LoadFactor", s.LoadFactor),
		check.NonNegative("Service.InstallationFactor", s.InstallationFactor),
	)
}

func (s Service) factors() (load, installation float64) {
	return cmp.Or(s.LoadFactor, 1), cmp.Or(s.InstallationFactor, 1)
}
