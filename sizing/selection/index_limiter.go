package selection

import "github.com/camdrive/camdrive/catalog"

// limiterObstacle is why an indexer's order has no limiter.
type limiterObstacle int

const (
	noObstacle limiterObstacle = iota
	noneWanted                 // none fits the size, or the order is the caller's own
	noneInRange
	spoilsAccuracy
	overloadsTorque
	overloadsThrust
)

// withLimiter adds the first TGX that fits the size and can be set to the load.
// The unit that it returns has that limiter even if there is an obstacle to it.
func (j *indexJob) withLimiter(bare indexUnit) (indexUnit, limiterObstacle) {
	obstacle, all := noneWanted, limiters()
	for i := range all {
		l := &all[i]
		if j.named != nil || !l.Fits(bare.Series, bare.Size) {
			continue
		}
		u := bare
		addedNm := l.InertiaKgM2 * u.loads.AccelRadPerS2
		u.limiter = l
		u.loads.InertiaKgM2 += l.InertiaKgM2
		u.loads.InertiaTorqueNm += addedNm
		u.loads.LoadTorqueNm += addedNm * j.serviceFactor()
		if j.carriedKg > 0 {
			u.thrustN += l.MassKg * gravity
		}
		if l.TripTorqueNm.Contains(j.tripNm(u)) && j.peakOutputRPM() <= l.MaxSpeedRPM {
			return u, j.harmOf(u)
		}
		obstacle = noneInRange
	}
	return bare, obstacle
}

func (j *indexJob) harmOf(u indexUnit) limiterObstacle {
	switch allowable := u.rating.AllowableTorqueNm; {
	case allowable > 0 && j.guardedNeedNm(u) > allowable:
		return overloadsTorque
	case Check{Required: catalog.Known(u.thrustN), Allowed: u.OutputThrustN}.Verdict() == Fail:
		return overloadsThrust
	case j.AccuracyArcsec > 0:
		return spoilsAccuracy
	}
	return noObstacle
}

// tripNm is the load torque, but far enough above the bare peak that ordinary
// indexing does not trip the limiter.
func (j *indexJob) tripNm(u indexUnit) float64 {
	return u.loads.LoadTorqueNm * max(1, usualLimiterFactor()/j.serviceFactor())
}

// guardedNeedNm is the allowable torque that a unit needs to carry its limiter,
// and to be guarded by it.
func (j *indexJob) guardedNeedNm(u indexUnit) float64 {
	return max(u.loads.LoadTorqueNm*j.margin, j.tripNm(u))
}

// peakOutputRPM is the output shaft's speed in mid-index.
func (j *indexJob) peakOutputRPM() float64 {
	return 60 * j.motions[1].Vm / (float64(j.stops) * j.indexS)
}

// showLimiter orders the limiter and shows what it adds, or says why there is none.
func (j *indexJob) showLimiter(s *sheet, x *indexer) {
	switch u, obstacle := j.withLimiter(j.bareUnit(x)); obstacle {
	case noObstacle:
		s.source = "Otsuka, data of " + u.limiter.Model
		s.step("load_torque_nm", "Load torque with the limiter", u.loads.LoadTorqueNm,
			"To + Ilimiter·a·Sf", "# + # × # × #",
			j.loads.LoadTorqueNm, u.limiter.InertiaKgM2, j.loads.AccelRadPerS2, j.serviceFactor())
		if in, known := j.input(u); known {
			s.given("input_torque_with_limiter_nm", "Input torque with the limiter", "", in.TorqueNm)
			s.given("power_with_limiter_kw", "Motor power with the limiter", "", in.PowerKW)
		}
		s.buyModel(1, u.limiter.Model,
			"torque limiter, optional and counted in the checks; set it to "+brief(j.tripNm(u))+" N·m")
	case noneInRange:
		s.note("No TGX that fits this size can be set to the load torque at %s rpm.", brief(j.peakOutputRPM()))
	case spoilsAccuracy:
		s.note("The limiter %s is left out: the catalog does not say what it adds to the indexing error.",
			u.limiter.Model)
	case overloadsTorque:
		s.note("The limiter %s is left out: with it the indexer must allow %s N·m, and it allows %s.",
			u.limiter.Model, brief(j.guardedNeedNm(u)), num(u.rating.AllowableTorqueNm))
	case overloadsThrust:
		s.note("The limiter %s is left out: with it the thrust is %s N, more than the shaft allows.",
			u.limiter.Model, brief(u.thrustN))
	}
}
