package catalog

// Source names the catalog that a vendor's tables come from.
type Source struct {
	Vendor  Vendor
	Company string
	Title   string
	Edition string // empty where the catalog states none
}

// Erratum records one place where the figure used is not the one in our copy of
// the catalog. The fault may be the vendor's or the copy's.
type Erratum struct {
	ID      string `json:"id"` // stable, such as "otsuka-trip-torque"
	Vendor  Vendor `json:"vendor"`
	Place   string `json:"place"`
	Printed string `json:"printed"`
	Used    string `json:"used"`
	Reason  string `json:"reason"`
}
