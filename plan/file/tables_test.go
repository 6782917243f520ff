package file_test

import (
	"testing"

	"milkrun/plan/file"
)

const (
	two        = "D@50.25,8.75 | A@50.4,8.6"
	twoUnnamed = "@50.25,8.75 | @50.4,8.6"
	twoServed  = two + " service_min=10"
)

func TestHeaders(t *testing.T) {
	var examples []example
	for _, header := range []string{
		"Name;Lat;Lng;Service time", "NAME;LATITUDE (°);Long.;Stop duration [min]", "name;Latitude WGS84;Longitude WGS84;Service",
		"Name;Breitengrad;Längengrad;Standzeit (Min.)", "Name;geogr. Breite;geogr. La\u0308nge;Dauer",
		"Nom;Latitude;Longitude;Temps de service", "Nom;Coordonnée Y;Coordonnée X;Durée d'arrêt (min)",
		"Nombre;Latitud;Longitud;Tiempo de servicio", "Název;Zeměpisná šířka;Zeměpisná délka;Doba obsluhy",
		"Jméno;Šířka;Délka;Obsluha (min)", "name;POINT_Y;POINT_X;service_min", "name;stop_lat;stop_lon;serviceMinutes",
		"name;GPS N;GPS E;Time (min)", "name;ycoord;xcoord;Service minutes", "name;decimalLatitude;decimalLongitude;Minutes",
	} {
		examples = append(examples, example{name: header, file: header + "\nD;50,25;8,75;\nA;50,4;8,6;10\n", want: twoServed})
	}
	run(t, append(examples, []example{
		{name: "X and Y", file: "X,Y,name\n8.75,50.25,D\n8.6,50.4,A\n", want: two},
		{name: "WKT", file: "WKT,name\n\"POINT (8.75 50.25)\",D\nPOINT Z (8.6 50.4 120),A\n", want: two},
		{name: "longitude first", file: "name;lon,lat\nD;8.75,50.25\nA;8.6,50.4\n", want: two},
		{name: "longitude first, in words", file: "name;Location (lng, lat)\nD;8.75,50.25\nA;8.6,50.4\n", want: two},
		{name: "pairs as programs write them", file: "name;coordinates\nD;[50.25, 8.75]\nA;[50.4, 8.6]\n", want: two, warns: "first number"},
		{name: "links under any header", file: "name\twhere\nD\tgeo:50.25,8.75\nA\thttps://maps.google.com/?q=50.4,8.6\n", want: two},
		{name: "a customer is a name, and stays", file: "Customer,lat,lon\nD,50.25,8.75\nA,50.4,8.6\n", want: "D@50.25,8.75 Customer=D | A@50.4,8.6 Customer=A"},
		{name: "a parcel's width", file: "name;Breite;Länge;lat;lon\nD;;;50,25;8,75\nA;30;40;50,4;8,6\n", want: two + " Breite=30 Länge=40", warns: "row 3.*different places"},
		{name: "a service that is no time", file: "name,lat,lon,service\nD,50.25,8.75,\nA,50.4,8.6,Express\n", want: two + " service=Express", warns: "service"},
		{name: "stale attributes", file: "X,Y,name,lat,lon\n8.75,50.25,D,50.25,8.75\n8.7,50.4,A,50.4,8.6\n", want: "D@50.25,8.75 X=8.75 Y=50.25 | A@50.4,8.6 X=8.7 Y=50.4", warns: `row 3.*"lat".*"Y".*different`},
		{name: "slip in a coordinate", file: "name,lattitude,longtitude\nD,50.25,8.75\nA,50.4,8.6\n", want: two, warns: "lattitude.*longtitude"},
		{name: "slip in a German name", file: "name,lat,lon,Standzet\nD,50.25,8.75,\nA,50.4,8.6,5\n", want: two + " Standzet=5", warns: "Standzet.*standzeit"},
		{name: "slip in a window", file: "name,lat,lon,closs\nD,50.25,8.75,\nA,50.4,8.6,9:00\n", want: two + " closs=9:00", warns: `^[^\n]*closs[^\n]*$`},
		{name: "unknown language", file: "Nazwa;Szerokość;Długość\nD;50,25;8,75\nA;50,4;8,6\n", want: "D@50.25,8.75 Nazwa=D | A@50.4,8.6 Nazwa=A", warns: "Szerokość.* as latitude"},
		{name: "two latitudes", file: "from lat,from lon,to lat,to lon\n50.25,8.75,50.4,8.6\n", refuses: `"from lat".*"to lat"`},
		{name: "no longitude", file: "name,lat,weight\nD,50.25,8.75\n", refuses: "no column is named as the longitude"},
		{name: "no coordinates", file: "name,phone\nD,123\n", refuses: "no places"},
		{name: "addresses", file: "Name;Straße;PLZ;Ort;kg;EUR\nD;Weg 1;01067;Dresden;1,5;20,99\n", refuses: "addresses but no coordinates"},
	}...))
}

func TestTablesWithoutAHeader(t *testing.T) {
	guessed := "column . was read as latitude"
	run(t, []example{
		{name: "bare pairs", file: "50.25,8.75\n50.4,8.6", want: twoUnnamed, warns: "first number was read as latitude"},
		{name: "pairs with spaces", file: "50,25 8,75\n50,4 8,6\n", want: twoUnnamed, warns: "first number"},
		{name: "links", file: "https://www.google.com/maps/@50.25,8.75,15z\ngeo:50.4,8.6\n", want: twoUnnamed},
		{name: "pasted cells", file: "D\t50,25\t8,75\r\nA\t50,4\t8,6\r\n", want: two, warns: guessed},
		{name: "semicolons", file: "50,25;8,75\n50,4;8,6\n", want: twoUnnamed, warns: guessed},
		{name: "name last", file: "50.25,8.75,D\n50.4,8.6,A\n", want: two, warns: guessed},
		{name: "numbered", file: "1,D,50.25,8.75\n2,A,50.4,8.6\n", want: "D@50.25,8.75 column A=1 | A@50.4,8.6 column A=2", warns: guessed},
		{name: "service", file: "D,50.25,8.75,\nA,50.4,8.6,10\n", want: twoServed, warns: "column D was read as the service time"},
		{name: "whole degrees first", file: "D,50,8\nA,50.4,8.6\n", want: "D@50,8 | A@50.4,8.6", warns: guessed},
		{name: "whole degrees only", file: "D,50,8\nA,51,9\n", want: "D@50,8 | A@51,9", warns: guessed},
		{name: "longitude first", file: "D,139.7,35.6\nA,139.8,35.7\n", want: "D@35.6,139.7 | A@35.7,139.8", warns: "column C was read as latitude"},
		{name: "a name like a header", file: "Address,50.25,8.75\nA,50.4,8.6\n", want: "Address@50.25,8.75 | A@50.4,8.6", warns: guessed},
		{name: "first row without a place", file: "Lost,,\nD,50.25,8.75\nA,50.4,8.6\n", want: two, warns: "row 1.*Lost"},
		{name: "three candidates", file: "D,50.25,8.75,1.25\nA,50.4,8.6,2.5\n", refuses: "could all be coordinates"},
		{name: "decimal commas", file: "D,50,25,8,75\nA,50,4,8,6\n", refuses: "no places"},
	})
}

func TestTableShapes(t *testing.T) {
	run(t, []example{
		{name: "sep line", file: "sep=|\r\nname|lat|lon\r\nD|50.25|8.75\rA|50.4|8.6", want: two},
		{name: "titles with commas", file: "Round, Tuesday, van 2\nPrinted: 4.5.2026\n\nname;lat;lon\nD;50,25;8,75\n;;\nA;50,4;8,6\n", want: two},
		{name: "a title like a header", file: "Coordinates\nwho;GPS coordinates\nD;50.25 8.75\n", want: "D@50.25,8.75 who=D"},
		{name: "end mark", file: "name,lat,lon\r\nD,50.25,8.75\r\nA,50.4,8.6\r\n\x1a", want: two},
		{name: "group names", file: "Customer,Coordinates,\nname,lat,lon\nD,50.25,8.75\nA,50.4,8.6\n", want: two},
		{name: "commas inside semicolons", file: "name;lat;lon\nD, a, b, c;50,25;8,75\n", want: "D, a, b, c@50.25,8.75"},
		{name: "code fence", file: "```csv\nname,lat,lon\nD,50.25,8.75\nA,50.4,8.6\n```\n", want: two},
		{name: "markup in the first cell", file: "<b>D</b>,50.25,8.75\n", want: "<b>D</b>@50.25,8.75", warns: "latitude"},
		{name: "place above the header", file: "Start,50.1,8.1\nname,lat,lon\nD,50.25,8.75\nA,50.4,8.6\n", want: two, warns: "row 1 is above the header"},
		{name: "header repeated", file: "name,lat,lon\nD,50.25,8.75\nname,lat,lon\nA,50.4,8.6\n", want: two, warns: "row 3"},
		{name: "totals", file: "name,lat,lon\nD,5.25,8.75\nA,5.4,8.6\nTotal,10.65,17.35\n", want: "D@5.25,8.75 | A@5.4,8.6", warns: "row 4.*totals"},
		{name: "a filling station", file: "name,lat,lon\nD,50.25,8.75\nA,50.4,8.6\nTotal,50.3,8.7\n", want: two + " | Total@50.3,8.7"},
		{name: "second table", file: "name,lat,lon\nD,50.25,8.75\nname,lon,lat\nA,8.6,50.4\n", refuses: "row 3 starts a second table"},
		{name: "comma in a name", file: "name,lat,lon\nD,50.25,8.75\nSmith, J,50.4,8.6\n", refuses: "row 3 has 4 cells"},
		{name: "comma in a name, and a spare column", file: "name,lat,lon,notes\nD,50.25,8.75,\nSmith, J,50.4,8.6\n", want: "D@50.25,8.75", warns: "row 3.*Smith"},
		{name: "decimal commas that fit the header", file: "name,lat,lon,a,b\nD,50,25,8,75\n", want: "D@50,25 a=8 b=75", warns: "row 2.*decimal commas"},
		{name: "cut in a row", file: "name,lat,lon,service_min\nD,50.25,8.75,0\nA,50.4,8.", refuses: "cut short.*row 3"},
		{name: "cut in a quote", file: "name,coordinates\nD,\"50.25, 8.75\"\nA,\"50.4, 8.", refuses: "row 3.*cut short"},
		{name: "short rows throughout", file: "name,lat,lon,notes\nD,50.25,8.75\nA,50.4,8.6", want: two},
	})
}

func TestCoordinateCells(t *testing.T) {
	table := func(lat, lon string) string { return "name\tlat\tlon\nD\t50.25\t8.75\nA\t" + lat + "\t" + lon + "\n" }
	alone := "D@50.25,8.75"
	run(t, []example{
		{name: "typographic minus", file: table("−0,5", "–1e-1"), want: alone + " | A@-0.5,-0.1"},
		{name: "letters outrank columns", file: table("8.6 E", "N 50°24′"), want: two},
		{name: "both in the first", file: table("50.4, 8.6", ""), want: two},
		{name: "repeated world", file: table("50.4", "368.6"), want: two},
		{name: "zero is a number", file: "name,lat,lon\nD,0,0\nA,0,0.1\n", want: "D@0,0 | A@0,0.1"},
		{name: "letters in columns", file: "name,lat,ns,lon,ew\nD,33.4,S,70.6,W\n", want: "D@-33.4,-70.6 ns=S ew=W"},
		{name: "a size beside the latitude", file: "name,size,lat,lon\nD,S,33.4,70.6\n", want: "D@33.4,70.6 size=S"},
		{name: "letters in the header", file: "name,Latitude (°S),Longitude (°W)\nD,33.4,-70.6\n", want: "D@-33.4,-70.6"},
		{name: "both letters in the header", file: "name,Lat (N/S),Lon (E/W)\nD,33.4,70.6\n", want: "D@33.4,70.6"},
		{name: "failed lookup", file: table("0", "0"), want: alone + " | A@0,0", warns: "row 3 is at 0, 0"},
		{name: "link with bare commas", file: "name,link\nD,geo:50.25,8.75\n", refuses: "row 2 has 3 cells"},
		{name: "half a place", file: table("50.4", ""), want: alone, warns: `row 3 \("A"\).*no longitude`},
		{name: "stand-ins", file: table("#N/A", "NULL"), want: alone, warns: "row 3.*#N/A"},
		{name: "short link", file: "name,coordinates\nD,50.25 8.75\nA,https://maps.app.goo.gl/a1\n", want: alone, warns: "row 3.*link"},
		{name: "a line", file: "name;WKT\nD;POINT (8.75 50.25)\nA;LINESTRING (1 2, 3 4)\n", want: alone, warns: "row 3.*not one point"},
		{name: "far away", file: table("50.4", "8.6") + "B\t50.3\t8.7\nC\t8.6\t50.4\n", want: two + " | B@50.3,8.7 | C@8.6,50.4", warns: `"C".*swapped`},
		{name: "O in German", file: "Name;Breite;Länge\nD;50°15'N;8°45'O\n", want: alone},
		{name: "O in Spanish", file: "Nombre;Latitud;Longitud\nD;50°15'N;8°45'O\n", want: "D@50.25,-8.75"},
		{name: "O in English", file: table("50.4 N", "8.6 O"), refuses: "row 3.*letter O"},
		{name: "beyond the pole", file: table("139.7", "35.6"), refuses: "row 3.*swapped"},
		{name: "metres", file: "X,Y\n482176.3,5566457.3\n", refuses: "row 2.*project"},
		{name: "lost decimal point", file: table("50.4", "875"), refuses: "row 3.*decimal point"},
		{name: "thousands separators", file: table("50.412.345", "8.612.345"), refuses: `row 3.*"50.412.345"`},
		{name: "made a date", file: table("50.4", "08. Jun"), refuses: `row 3.*"08. Jun"`},
	})
}

func TestTimeCells(t *testing.T) {
	table := func(header, cells string) string {
		return "name;lat;lon;" + header + "\nD;50.25;8.75\nA;50.4;8.6;" + cells + "\n"
	}
	window := two + " opens=08:00:00 closes=14:30:00"
	run(t, []example{
		{name: "h:mm:ss", file: table("service_min", "0:10:00"), want: twoServed},
		{name: "hours", file: table("Service time (h)", "0,25"), want: two + " service_min=15"},
		{name: "seconds", file: table("service_s", "600"), want: twoServed},
		{name: "mm:ss", file: table("Service (mm:ss)", "2:30"), want: two + " service_min=2.5"},
		{name: "row of units", file: "name;lat;lon;service\n;°;°;s\nD;50.25;8.75\nA;50.4;8.6;600\n", want: twoServed},
		{name: "blank and dash", file: table("service_min;opens", ";-"), want: two},
		{name: "fraction of a day", file: table("service_min", "0.00694"), want: two + " service_min=0.00694", warns: "row 3.*fraction of a day"},
		{name: "thousands", file: table("service (s)", "1,200"), refuses: `row 3.*"1,200"`},
		{name: "negative", file: table("Dauer", "-5"), refuses: `row 3 \("A"\).*negative`},
		{name: "hours or minutes", file: table("service_min", "10:00"), refuses: "row 3.*could be"},
		{name: "clock times", file: table("opens;closes", "8 am;14.30"), want: window},
		{name: "bare hours", file: table("Earliest;Latest", "8;1430"), want: window},
		{name: "spreadsheet times", file: table("opens;closes", "0.333333333;0,604166667"), want: window},
		{name: "German", file: table("von;bis", "8:00;14:30 Uhr"), want: window},
		{name: "start and end", file: table("Start;End", "8:00;2:30 PM"), want: window},
		{name: "one cell", file: table("Zeitfenster", "8–14:30"), want: window},
		{name: "past midnight", file: table("window", "22:00-02:00"), want: two + " opens=22:00:00 closes=02:00:00"},
		{name: "dates", file: table("opens;closes", "2026-05-04T08:00;4.5.2026 14:30"), want: window, warns: "row 3.*dates"},
		{name: "from and to as places", file: table("from;to", "Ann;Bob"), want: two + " from=Ann to=Bob"},
		{name: "nine to five", file: table("Time window", "9-5"), refuses: "row 3.*after noon"},
		{name: "two windows", file: table("Time window", "8:00-12:00, 14:00-16:00"), refuses: "row 3.*not one time window"},
		{name: "no time at all", file: table("Service (min)", "soon"), refuses: `row 3.*"soon"`},
		{name: "a window in words", file: table("Time window", "morning"), want: two + " Time window=morning", warns: "row 3.*morning"},
		{name: "opening hours", file: table("Opening hours", "8:00-14:30"), want: window},
		{name: "opening days", file: table("Opening hours", "Mo-Fr 8-12"), want: two + " Opening hours=Mo-Fr 8-12", warns: "Opening hours.*not read"},
		{name: "minutes are no clock", file: table("latest_min", "720"), want: two + " latest_min=720"},
		{name: "added to an export", file: "name,lat,lon,milkrun,Standzeit\nD,50.25,8.75,1,\nA,50.4,8.6,,10\n", want: two + " Standzeit=10", warns: "Standzeit.*service_min"},
		{name: "perhaps a service time", file: table("Time", "15"), want: two + " Time=15", warns: `"Time" was not read`},
		{name: "no such time", file: table("closes", "8:75"), refuses: `row 3.*closes.*"8:75"`},
	})
}

func TestOtherColumns(t *testing.T) {
	table := func(header, first, second string) string {
		return "name,lat,lon," + header + "\nD,50.25,8.75," + first + "\nA,50.4,8.6," + second + "\n"
	}
	run(t, []example{
		{name: "unchanged", file: table("Kd-Nr.,phone,x1", ",,", "00417,+49 30 1,1e3"), want: two + " Kd-Nr.=00417 phone=+49 30 1 x1=1e3"},
		{name: "same header twice", file: table("tel,Tel", ",", "1,2"), want: two + " tel=1 Tel_original=2"},
		{name: "an order number", file: table("order", "", "00417"), want: two + " order_original=00417", warns: "order_original"},
		{name: "a postcode as pin", file: table("PIN", "", "110001"), want: two + " pin_original=110001", warns: "pin_original"},
		{name: "depot later", file: table("role", "", "Depot"), want: two + " role=depot"},
		{name: "depot by type", file: table("Typ", "Kunde", "Lager"), want: "D@50.25,8.75 Typ=Kunde | A@50.4,8.6 role=depot Typ=Lager", warns: `row 3 is the depot.*"Lager"`},
		{name: "warehouses as customers", file: table("type", "Warehouse", "Warehouse"), want: "D@50.25,8.75 type=Warehouse | A@50.4,8.6 type=Warehouse"},
		{name: "end", file: table("role,closes", ",", "Ziel,17:00"), want: two + " role=end closes=17:00:00"},
		{name: "pin", file: table("pin", "", "První"), want: two + " pin=first"},
		{name: "settings", file: table("start,speed_kmh,return", "7.30,45,FALSCH", ",,"), want: "D@50.25,8.75 start=07:30:00 speed_kmh=45 return=false | A@50.4,8.6"},
		{name: "two depots", file: table("role", "depot", "depot"), refuses: "row 2.*row 3"},
	})
}

func TestCorrections(t *testing.T) {
	columns := func(choices map[string]string) file.Options { return file.Options{Columns: choices} }
	run(t, []example{
		{name: "by header, letter and number", file: "u,v,w,t\nD,8.75,50.25,\nA,8.6,50.4,10\n", options: columns(map[string]string{"W": "lat", "B": "lon", "4": "service_min", "u": "name"}), want: "D@50.25,8.75 u=D | A@50.4,8.6 service_min=10 u=A"},
		{name: "whole degrees under unknown headers", file: "p,q\n8,50\n9,51\n", options: columns(map[string]string{"q": "lat", "p": "lon"}), want: "@50,8 | @51,9"},
		{name: "against the header", file: "name,lat,lon\nD,8.75,50.25\nA,8.6,50.4\n", options: columns(map[string]string{"lon": "lat", "lat": "lon"}), want: two},
		{name: "kept as it is", file: "name,lat,lon,service_min\nD,50.25,8.75,\nA,50.4,8.6,x\n", options: columns(map[string]string{"service_min": "other"}), want: two + " service_min_original=x"},
		{name: "swap", file: "name,lat,lon\nD,139.7,35.6\n", options: file.Options{Swap: true}, want: "D@35.6,139.7"},
		{name: "swap GeoJSON", file: `{"type":"Point","coordinates":[35.6,139.7]}`, options: file.Options{Swap: true}, want: "@35.6,139.7"},
		{name: "encoding", file: "name,lat,lon\nP\xf8erov,50.25,8.75\n", options: file.Options{Encoding: "cp1250"}, want: "Přerov@50.25,8.75"},
		{name: "Japanese", file: "name,lat,lon\n\x93\x8c\x8b\x9e,50.25,8.75\n", options: file.Options{Encoding: "cp932"}, want: "東京@50.25,8.75"},
		{name: "no such column", file: "lat,lon\n1,2\n", options: columns(map[string]string{"Kunde": "name"}), refuses: `no column "Kunde"`},
		{name: "no such encoding", file: "lat,lon\n1,2\n", options: file.Options{Encoding: "klingon"}, refuses: "klingon"},
	})
}
