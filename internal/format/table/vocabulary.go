package table

import (
	"slices"
	"strings"
	"unicode"

	"milkrun/internal/format/typed"
)

// Field is what a column means. Most are named after the property they fill.
type Field string

// The meanings of a column.
const (
	Other    Field = "other" // travels with the stop unchanged
	Name     Field = "name"
	Lat      Field = "lat"
	Lon      Field = "lon"
	Position Field = "position" // both coordinates, WKT or a map link
	Service  Field = "service_min"
	Opens    Field = "opens"
	Closes   Field = "closes"
	Window   Field = "window" // opens and closes in one cell
	Role     Field = "role"
	Pin      Field = "pin"
	Address  Field = "address" // travels unchanged; several columns may be parts of one
)

// Fields lists the meanings in the order in which columns are matched to them.
var Fields = []Field{Name, Lat, Lon, Position, Service, Opens, Closes, Window, Role, Pin, Address, Other}

// term holds the headers of a field as keys (see keyOf), best first, in
// English, German, French, Spanish and Czech. A sure header means the field
// whatever is below it; a likely one only if the cells fit.
type term struct{ sure, likely []string }

func newTerm(sure, likely string) term { return term{strings.Fields(sure), strings.Fields(likely)} }

var vocabulary = map[Field]term{
	Name: newTerm("name nom nombre nazev jmeno",
		`stopname customername clientname companyname kundenname nomclient nombrecliente nazevzakaznika nazevfirmy
		customer client company stop title label place site kunde firma bezeichnung titel stopp haltestelle
		societe entreprise arret libelle lieu cliente empresa parada lugar zakaznik odberatel zastavka misto location standort`),
	Lat: newTerm(`lat latitude latitud breitengrad zemepisnasirka geographischebreite geografischebreite geogrbreite zemsirka
		breite sirka y ycoord pointy gpsn northing hochwert`, ""),
	Lon: newTerm(`lon lng longitude longitud langengrad laengengrad geographischelange geografischelange geogrlange
		zemepisnadelka zemdelka long lange laenge delka x xcoord pointx gpse easting rechtswert`, ""),
	Position: newTerm(`wkt wktgeom latlon latlng latlong latitudelongitude lonlat lnglat longlat longitudelatitude xy yx
		coordinates coordinate coords coord koordinaten koordinate coordonnees coordenadas souradnice`,
		`gps geometry geom thegeom geometrie position posicion poloha location standort ubicacion point link url map maps maplink googlemaps`),
	Service: newTerm(`servicemin servicetime serviceduration stoptime stopduration dwelltime timeonsite timeatstop visitduration unloadingtime
		servicezeit servicedauer standzeit haltezeit aufenthaltsdauer aufenthaltszeit verweildauer entladezeit abladezeit
		tempsservice dureeservice tempsarret dureearret dureevisite tiemposervicio duracionservicio tiempoparada tiempovisita
		dobaobsluhy casobsluhy dobazastavky dobavykladky dobaservisu`,
		`service duration minutes mins minuten minutos minuty timemin zeitmin tempsmin tiempomin casmin stopmin visitmin
		dwell stay unloading dauer aufenthalt duree arret servicio duracion obsluha servis trvani doba vykladka`),
	Opens: newTerm(`opens opensat openingtime opentime earliest earliestarrival earliesttime windowstart timewindowstart twstart notbefore
		offnet oeffnet fruhestens fruehestens zeitfenstervon zeitfensterbeginn ouvre heureouverture auplustot
		abre horaapertura otevira nejdrive oknood`,
		`open opening openfrom from timefrom starttime readytime von ab beginn offnung geoffnetab ouverture debut de apertura desde inicio od otevrenood casod`),
	Closes: newTerm(`closes closesat closingtime closetime latest latestarrival latesttime windowend timewindowend twend notafter
		schliesst spatestens spaetestens zeitfensterbis zeitfensterende ferme heurefermeture auplustard
		cierra horacierre zavira nejpozdeji oknodo`,
		`close closing openuntil to until timeto end endtime deadline duetime bis ende schluss geoffnetbis fermeture fin a cierre hasta do otevrenodo casdo`),
	Window: newTerm("timewindow deliverywindow zeitfenster lieferfenster creneauhoraire plagehoraire ventanahoraria franjahoraria casoveokno",
		"window openinghours offnungszeit offnungszeiten creneau horaires horario ventana okno oteviracidoba"),
	Role: newTerm("role", "rolle rol type typ tipo kind art druh"),
	Pin:  newTerm("pin", "pinned fixiert epingle fijado pripnuto"),
	Address: newTerm(`address fulladdress streetaddress deliveryaddress address1 address2 addressline1 addressline2 street housenumber
		postcode postalcode zip zipcode city town state country
		adresse anschrift lieferadresse strasse strassenr strassehausnummer hausnummer hausnr plz postleitzahl ort plzort stadt land
		rue codepostal ville commune pays direccion domicilio calle codigopostal cp ciudad localidad municipio provincia pais
		adresa ulice cislopopisne psc mesto obec zeme`, ""),
}

// These headers tell how a table means what is otherwise ambiguous.
var (
	// gisHeaders often stand over the longitude first, where people write the latitude first.
	gisHeaders     = strings.Fields("wkt wktgeom geometry geom thegeom geometrie point")
	germanHeaders  = strings.Fields("lange laenge langengrad laengengrad geographischelange geografischelange koordinaten kunde")
	romanceHeaders = strings.Fields("longitud coordenadas coordonnees nom nombre")
)

// The words for roles and pins.
var (
	roleWords = map[string][]string{
		"depot": strings.Fields("depot start warehouse lager betriebshof entrepot depart deposito almacen inicio sklad depo"),
		"end":   strings.Fields("end finish ende ziel fin arrivee final konec cil"),
	}
	pinWords = map[string][]string{
		"first": strings.Fields("first erster erste zuerst premier premiere primero primera prvni"),
		"last":  strings.Fields("last letzter letzte zuletzt dernier derniere ultimo ultima posledni"),
	}
	totalWords = strings.Fields("total totals sum grandtotal summe gesamt somme suma celkem soucet")
)

// translate returns the English word for a cell, or "".
func translate(words map[string][]string, cell string) string {
	key := typed.Fold(cell)
	for english, others := range words {
		if slices.Contains(others, key) {
			return english
		}
	}
	return ""
}

// fillers are the words of a header that do not change its meaning.
var fillers = strings.Fields(`wgs84 wgs 84 epsg 4326 deg degrees grad degres grados stupne dd dms decimal dezimal gps geo
	coord coordinate koordinate coordonnee coordenada souradnice coordinates koordinaten coordonnees coordenadas
	in of the de du d del en v h hh mm ss n e`)

func isFiller(word string) bool { return slices.Contains(fillers, word) }
func isUnit(word string) bool   { return typed.SecondsPer(word) > 0 }

// longestHeader is far beyond any name of a field, in bytes.
const longestHeader = 100

// wordsOf splits a header into folded words, at separators and at the humps of camelCase.
func wordsOf(header string) []string {
	if len(header) > longestHeader {
		return nil
	}
	var spaced []rune
	for _, r := range header {
		if len(spaced) > 0 && unicode.IsLower(spaced[len(spaced)-1]) && unicode.IsUpper(r) {
			spaced = append(spaced, ' ')
		}
		spaced = append(spaced, r)
	}
	words := strings.FieldsFunc(string(spaced), func(r rune) bool { return !unicode.In(r, unicode.L, unicode.N, unicode.M) })
	for i, word := range words {
		words[i] = typed.Fold(word)
	}
	return words
}

// keyOf reduces a header to what tells its meaning: "Temps de service" gives
// "tempsservice". With a unit, any word for a service time is sure.
func keyOf(header string) string {
	all := wordsOf(header)
	words := slices.DeleteFunc(slices.Clone(all), isFiller)
	if len(words) == 0 {
		if i := slices.IndexFunc(all, func(word string) bool { return slices.Contains(vocabulary[Position].sure, word) }); i >= 0 {
			return all[i]
		}
		return strings.Join(all, "")
	}
	key := strings.Join(words, "")
	stem := strings.Join(slices.DeleteFunc(words, isUnit), "")
	if service := vocabulary[Service]; stem != key && (slices.Contains(service.sure, stem) || slices.Contains(service.likely, stem)) {
		return service.sure[0]
	}
	return key
}

// statesLonFirst reports whether a header such as "Place (lon, lat)" puts the longitude first.
func statesLonFirst(header string) bool {
	key := keyOf(header)
	before, _, hasLat := strings.Cut(key, "lat")
	return key == "xy" || hasLat && (strings.Contains(before, "lon") || strings.Contains(before, "lng"))
}

// axisOf reads headers such as "stop_lat" and "Customer longitude".
func axisOf(header string) Field {
	words := wordsOf(header)
	has := func(options ...string) bool {
		return slices.ContainsFunc(words, func(word string) bool { return slices.Contains(options, word) })
	}
	isLat, isLon := has("lat", "latitude", "latitud", "breitengrad"), has("lon", "lng", "longitude", "longitud", "langengrad")
	switch {
	case isLat == isLon:
		return Other
	case isLat:
		return Lat
	}
	return Lon
}

// sureField returns the field that a header means whatever is below it.
func sureField(header string) Field {
	key := keyOf(header)
	for _, field := range Fields {
		if slices.Contains(vocabulary[field].sure, key) {
			return field
		}
	}
	return axisOf(header)
}
