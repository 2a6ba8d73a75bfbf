// Package catalog holds the types that the vendors' tables share. The tables
// themselves are in its subpackages, one a vendor: kamo, ras, sejin, otsuka and
// tsubaki.
//
// Each of those has Source, which names the edition, and Errata, which lists
// every place where the figure used is not the figure printed. A table is a
// plural function that returns a copy, such as kamo.Pinions; a lookup returns a
// row and whether there is one, such as kamo.LookupPinion.
//
// A figure that every row of a table has is a plain number. One that the catalog
// gives for some rows only is a [Figure], which cannot be mistaken for zero.
//
// Drawings and graphs are left out. So is any table whose cells could not be
// matched to its headings with certainty.
package catalog
