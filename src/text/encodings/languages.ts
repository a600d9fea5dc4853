/** What the guess of an encoding knows about languages: their letters, and the encodings that they were saved in. */

export interface Language {
  /** `latin` letters stand among ASCII ones. Other alphabets and ideographs make whole words. */
  readonly script: 'latin' | 'alphabet' | 'ideographs';
  /** Its characters beyond ASCII, in lower case, the most frequent first. Of ideographs, only the first few. */
  readonly letters: string;
  /** Those that stand only at the end of a word. */
  readonly finals?: string;
  /** Runs of letters, in lower case, that are typical of it. They tell close languages apart. */
  readonly sequences?: RegExp;
  /** The ideographs or syllables in everyday use, as a range of two-byte codes in an encoding. */
  readonly everyday?: readonly [encoding: string, first: number, last: number];
  /** How unusual each encoding is for a file, in bits: one more means half as likely. */
  readonly encodings: Readonly<Record<string, number>>;
}

const WESTERN = { 'Windows-1252': 0, 'ISO-8859-15': 6, CP850: 9, Macintosh: 10 };
const CENTRAL = { 'Windows-1250': 3, 'ISO-8859-2': 4, CP852: 10 };
const CYRILLIC = { 'Windows-1251': 3, 'ISO-8859-5': 11 };
const BALTIC = { 'Windows-1257': 4.5 };

type Habits = Pick<Language, 'finals' | 'sequences'>;

function latin(letters: string, encodings: Language['encodings'], habits?: Habits): Language {
  return { script: 'latin', letters, encodings, ...habits };
}

function alphabet(letters: string, encodings: Language['encodings'], habits?: Habits): Language {
  return { script: 'alphabet', letters, encodings, ...habits };
}

// prettier-ignore
export const LANGUAGES: Readonly<Record<string, Language>> = {
  French: latin('éèàêçôîâûùœïë', WESTERN, { sequences: /ère|ème|ès|aî|êt|êm|oû|oï|aï|\sà\s/g }),
  German: latin('üäöß', WESTERN, { sequences: /üß|öß|äöü/g }),
  Spanish: latin('óáíñéúü', WESTERN, { sequences: /ón|ñ[aoe]/g }),
  Portuguese: latin('ãçáéíóêõúâàô', WESTERN, { sequences: /ã[oe]|õe|ç[ãõ]|ên|cê|ês/g }),
  Italian: latin('èàòùéì', WESTERN, { finals: 'èàòùéì', sequences: /(?<![a-z])è|tà|iù|uò|sì/g }),
  Catalan: latin('óàéíèòçúïü', WESTERN),
  Dutch: latin('ëéïóèöü', WESTERN),
  Swedish: latin('äöåé', WESTERN),
  Danish: latin('åøæé', WESTERN, { sequences: /(?=æø|øå)/g }),
  Icelandic: latin('ðáíóæþöúéýø', { 'Windows-1252': 2 }, { sequences: /[aiuer]ð/g }),
  Estonian: latin('äõüöšž', { 'Windows-1252': 3, ...BALTIC }, { sequences: /õ[iu]/g }),
  Albanian: latin('ëç', { 'Windows-1252': 0 }),
  'Names, and lists of accented letters': latin('éüöäáèóíñçøåàãëúôêâæïßîòõùûìœšžýÿðþ', { 'Windows-1252': 0 }, {
    sequences: /(?=äö|öü|öä|üö|üä|üß|æø|øå|åä|áé|éí|íó|óú|úñ|éè|èê|èà|àé|àç)/g,
  }),

  Polish: latin('łężąóśćńź', CENTRAL, { sequences: /ś[ćclnw]|i[ęą]|ąc|ł[aoyu]|[aóy]ł|eń|ńc|[aiy]ć|ż[eny]/g }),
  Czech: latin('íářéěčýžšůúňťóď', CENTRAL, { sequences: /ř[eií]|[bdmntv]ě|č[aeiínt]|ů[mv]|[kr]ů/g }),
  Slovak: latin('áíčýúéžťšľňóôäďĺŕ', CENTRAL, { sequences: /[ais]ť|ľ[ak]|č[aeiínt]/g }),
  Hungarian: latin('áéóöíőüúű', CENTRAL, { sequences: /[dlrtz]ő|ő[lrstz]|[mtyz]ű/g }),
  Croatian: latin('čšžćđ', CENTRAL, { sequences: /[aiou]č|č[aeiu]|ć[aei]|đ[ae]/g }),
  Romanian: latin('ăţşîâ', CENTRAL, { sequences: /ă(?![a-z])|ăr|[ţş]i|în/g }),
  Turkish: latin('ıüşçğöâ', { 'Windows-1254': 4 }, { sequences: /ı[knrş]|[lrsy]ı|ğ[ıie]|ş[lt]/g }),
  Lithuanian: latin('šėųįąžūčę', BALTIC, { sequences: /[ųąę](?![a-z])|ė[jls]|iš|š[iy]|či|(?<![a-z])į/g }),
  Latvian: latin('āēīšūļņžķģč', BALTIC, { sequences: /ā[djmrst]|ē[jmrst]|ī[bgt]|ša|ū[ts]/g }),

  Russian: alphabet('оеаинтрслвкпмдуязыьбйчгжхшюцфщэёъ', { ...CYRILLIC, 'KOI8-R': 6, CP866: 6 }),
  Ukrainian: alphabet('оаниевтірксдлпумзябйьчгжцхєюшїфщґ', { ...CYRILLIC, 'KOI8-U': 9 }),
  Belarusian: alphabet('аныркелітдвпсяцмозуьўчэгбйшфжюхё', { 'Windows-1251': 6 }),
  Bulgarian: alphabet('аеоинтрсвдпклзмъябучгжйцщшфхюь', CYRILLIC),
  Serbian: alphabet('аеионртскпудвмзјлбгчњшцљжћхфђџќѓѕ', CYRILLIC),
  Greek: alphabet('αοετνισρηπμκυςίλάέόδγήχωθύφώβξζψϊΐϋ', { 'Windows-1253': 5, 'ISO-8859-7': 6 }, { finals: 'ς' }),
  Hebrew: alphabet('יוהלמתראשבנםעדקחפסכןגצטזךףץ', { 'Windows-1255': 4 }, { finals: 'ךםןףץ', sequences: /ים|ות|ון|[ךףץ](?![א-ת])/g }),
  Arabic: alphabet('اليمرونتدبةعهفسكحقأجصطخشإىذزضغثئءپگکچظؤآژ', { 'Windows-1256': 6, 'ISO-8859-6': 10 }, { finals: 'ةى', sequences: /ال/g }),
  Thai: alphabet('านรอ่กเม้งัดยลวตีิทสบไหแขคพจปะืูชุ็ใำ์ถึโผฟณซญภธษศๆฉฐ๊ฤฮฝ๋', { 'Windows-874': 6 }),

  Japanese: {
    script: 'ideographs',
    letters:
      '日本人大年一中国時行出上分生会見子自事者前後手間月今何私語言定数用名使指表文力効字合要示列無設変値' +
      '必書作型正成更込対内入新置除存実式明在再読取可関有動場能終引号最接配続開報形期信了番外方理情同問性' +
      '目以選先発空位部下東京気学社山田高長来思',
    everyday: ['EUC-JP', 0xb0a1, 0xcfd3],
    encodings: { Shift_JIS: 3, 'EUC-JP': 5 },
  },
  Chinese: {
    script: 'ideographs',
    letters:
      '的一是不了在人有我他这个们中来上大为和国地到以说时要就出会可也你对生能而子那得于着下自之年过发后作' +
      '里用道行所然家种事成方多经么去法学如都同现当没动面起看定天分还进好小部其些主样理心她本前开但因只从' +
      '想实日件文无数字名符标使选置表式项目输设列入示未存效录错据将包指已或器新类取值参型误程号接间信命除' +
      '模显被制失打令位序配户关支提码息建密格库组应认正重果图您更度务系加内空查量请世界北京试测',
    everyday: ['GBK', 0xb0a1, 0xd7f9],
    encodings: { GBK: 3, GB18030: 8 },
  },
  'Traditional Chinese': {
    script: 'ideographs',
    letters:
      '的一是不了在人有我他這個們中來上大為和國地到以說時要就出會可也你對生能而子那得於著下自之年過發後作' +
      '用道行所然家種事成方多經麼去法學如都同現當沒動面起看定天分還進好小部其些主樣理心她本前開但因只從想' +
      '實日檔無案式數名設使字目選入指示取位項件列標輸稱元錯效已新誤存號未資表程將提或除組顯區符者訊失錄值' +
      '更建格模重合令支預正版料內立間型變包碼執機器否文請世界台灣試測',
    everyday: ['Big5', 0xa440, 0xc67e],
    encodings: { Big5: 4 },
  },
  Korean: {
    script: 'ideographs',
    letters:
      '다이니지을수에습는를로하없자시가일스정의용파기음서합사할트인리한은션오어않터있문대위그제값만보으해' +
      '작름드부모프패력실치함상데아입전나식표버여형명업면소된경크설바중고개요들도행되변키성열거디록출과메' +
      '못적야류목구동테라필령조내번원세환비호잘레체미유단했료장현재주분화마간무타본었와우연안때계당것게국' +
      '녕글말저',
    everyday: ['EUC-KR', 0xb0a1, 0xc8fe],
    encodings: { 'EUC-KR': 4 },
  },
};
