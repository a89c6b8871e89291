const codes = (list: string) => list.trim().split(/\s+/).map(Number);

/** National and regional grids, chosen for their datums, projections, axes and units. */
export const EPSG_CODES = codes(`
  27700 29902 29903 2157 2056 21781 28992 31370 3812 2169 2154 27572 27563 3947 31467 31468 25832 23030 23031 3763
  20790 27493 3003 3004 6707 31256 31287 3416 5513 5514 2065 2180 2176 23700 3844 3765 3794 3912 2100 7801
  3006 3021 3067 2393 25833 5110 3301 3059 3346 3057 28404 28407 3035 3034
  2046 2048 2053 22287 29371 21037 20136 22992 26191 30791 2136 8441
  26913 26713 6339 2263 2227 2229 2965 2926 6543 26743 32040 26931 3078 3338 5070 3310 3005 3347 3979 2953 32187 6372
  31983 29193 22185 3116 21897 24878 5361 30200 24200
  2193 27200 28355 7855 20255 3577 3112 3460 3375 3376 3168 29873 3414 2326 3826 5186 5174 6677 30169 4547 2039 28191
  24378 32648 32733 3857 3395 4087 3413 3031 3995 6933
  4326 4277 4267 4269 4230 4258 4807 4301
`);

/**
 * Where Debian's PROJ 9.1 takes another datum shift than a newer one does, gdaltransform is told the newer choice.
 * These are EPSG's parameters, as a position vector.
 */
export const NEWER_SHIFTS: Record<number, string> = {
  // EPSG:15721 is for the region of the test's point. PROJ 9.1 takes that of a neighbouring region, 5.4 m away.
  21897: '963.273,486.386,190.997,16.485036,1.668826,-21.692849,-13.89914',
  // EPSG:10296 has superseded EPSG:5660, 2.3 m away.
  30791: '-267.407,-47.068,446.357,-0.179423,5.577661,-1.27762,1.204866',
};

const stated = (projection: string, lines: string, parameters = '') =>
  [
    `Projection ${projection}`,
    ...lines.split(', '),
    'Zunits NO',
    'Parameters',
    ...parameters.split(', '),
  ].join('\n');

/** ArcInfo's .prj of keywords, each with a longitude and a latitude where it is used. */
export const ARC_INFO: [name: string, prj: string, place: [number, number]][] = [
  ['UTM on NAD83', stated('UTM', 'Zone 13, Datum NAD83, Units METERS'), [-105.5, 40]],
  ['UTM on NAD27', stated('UTM', 'Zone 10, Datum NAD27, Units METERS'), [-122, 44]],
  ['UTM on WGS 84', stated('UTM', 'Zone 33, Datum WGS84, Units METERS'), [14, 46]],
  ['UTM in the south', stated('UTM', 'Zone -35, Datum WGS84, Units METERS'), [28, -26]],
  ['UTM on ED50', stated('UTM', 'Zone 31, Datum EUR, Spheroid INT1909, Units METERS'), [2, 42]],
  ['UTM on GDA94', stated('UTM', 'Zone -55, Datum GDA94, Units METERS'), [147, -37]],
  ['UTM in feet', stated('UTM', 'Zone 12, Datum NAD83, Units FEET'), [-111, 40]],
  ['a state plane by FIPS', stated('STATEPLANE', 'Fipszone 3104, Datum NAD83, Units FEET'), [-73.5, 40.8]],
  ['a state plane in metres', stated('STATEPLANE', 'Fipszone 4601, Datum NAD83, Units METERS'), [-121, 48]],
  ['a state plane on NAD27', stated('STATEPLANE', 'Zone 3326, Datum NAD27, Units FEET'), [-121, 37.5]],
  ['degrees on NAD27', stated('GEOGRAPHIC', 'Datum NAD27, Units DD'), [-110, 45]],
  ['degrees on WGS 84', stated('GEOGRAPHIC', 'Datum WGS84, Units DD'), [10, 60]],
  [
    'Albers',
    stated('ALBERS', 'Datum NAD83, Units METERS', '29 30 0, 45 30 0, -96 0 0, 23 0 0, 0.0, 0.0'),
    [-100, 45],
  ],
  [
    'Lambert',
    stated('LAMBERT', 'Datum NAD83, Units METERS', '43 0 0, 45 30 0, -120 30 0, 41 45 0, 400000, 0.0'),
    [-121, 44],
  ],
  [
    'transverse Mercator',
    stated('TRANSVERSE', 'Datum NAD83, Units METERS', '0.9996, -90 0 0, 0 0 0, 520000, -4480000'),
    [-90, 44],
  ],
];
