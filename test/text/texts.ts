/** A few everyday lines in each language, with the encodings that such files come in. */
// prettier-ignore
export const TEXTS = [
  ['French', ['cp1252', 'cp850', 'macintosh'], 'La réunion est déplacée à jeudi.\nMerci de prévenir l\'équipe dès ce soir.\nÇa ne coûte rien, même en été.\n'],
  ['German', ['cp1252', 'cp850'], 'Schöne Grüße aus München.\nDie Tür schließt um fünf.\nWir wären gern länger geblieben.\n'],
  ['Spanish', ['cp1252'], '¿Dónde está la estación?\nMañana llegará el camión.\n¡Qué día más largo!\n'],
  ['Portuguese', ['cp1252'], 'Não há informações sobre o avião.\nVocê já pagou o almoço?\nAs lições começam amanhã.\n'],
  ['Italian', ['cp1252'], 'La città è più bella di sera.\nPerché non può venire lunedì?\nIl caffè è già pronto.\n'],
  ['Danish', ['cp1252'], 'Vi kører på lørdag.\nHusk at købe æbler og brød.\nDøren står åben.\n'],
  ['Icelandic', ['cp1252'], 'Það er gott veður í dag.\nVið förum heim á morgun.\nÞú mátt koma með.\n'],
  ['Polish', ['cp1250', 'latin2'], 'Dziękuję za wiadomość.\nSpotkanie zostało przełożone na środę.\nProszę wziąć ze sobą książkę.\n'],
  ['Czech', ['cp1250', 'latin2', 'cp852'], 'Děkuji za vaši zprávu.\nSchůzka se přesouvá na čtvrtek.\nPřineste si prosím něco k jídlu.\n'],
  ['Hungarian', ['cp1250'], 'Köszönöm a gyors választ.\nA következő találkozó hétfőn lesz.\nEgyszerű és gyönyörű műsor volt az előző.\n'],
  ['Croatian', ['cp1250'], 'Račun će stići u četvrtak.\nMolimo pričekajte još malo.\nVidimo se kod kuće, između pet i šest.\n'],
  ['Romanian', ['cp1250'], 'Mulţumesc pentru răspuns.\nŞedinţa începe după prânz.\nVă aşteptăm în faţa clădirii.\n'],
  ['Turkish', ['cp1254'], 'Toplantı perşembe gününe alındı.\nLütfen kapıyı açık bırakmayın.\nYağmur başladı, dışarı çıkma.\n'],
  ['Latvian', ['cp1257'], 'Paldies par jūsu vēstuli.\nSanāksme sāksies rīt no rīta.\nLūdzu, paņemiet līdzi grāmatu.\n'],
  ['Russian', ['cp1251', 'koi8r', 'cp866', 'iso88595'], 'Спасибо за письмо.\nВстреча перенесена на четверг.\nНЕ ЗАБУДЬТЕ ключи от дома!\n'],
  ['Ukrainian', ['cp1251', 'koi8u'], 'Дякую за вашого листа.\nЗустріч перенесено на четвер.\nЇжа є в холодильнику.\n'],
  ['Greek', ['cp1253'], 'Ευχαριστώ για το γράμμα σας.\nΗ συνάντηση θα γίνει την Πέμπτη.\n'],
  ['Hebrew', ['cp1255'], 'תודה רבה על המכתב שלך.\nהפגישה נדחתה ליום חמישי.\n'],
  ['Arabic', ['cp1256'], 'شكرا على رسالتك.\nتم تأجيل الاجتماع إلى يوم الخميس.\n'],
  ['Thai', ['cp874'], 'ขอบคุณสำหรับจดหมาย\nการประชุมเลื่อนไปวันพฤหัสบดี\n'],
  ['Japanese', ['shift_jis', 'eucjp'], 'お手紙をありがとうございます。\n会議は木曜日に変更されました。\nファイルの保存\n'],
  ['Chinese', ['gbk'], '谢谢你的来信。\n会议改到星期四下午。\n请不要忘记带钥匙\n'],
  ['Traditional Chinese', ['big5'], '謝謝你的來信。\n會議改到星期四下午。\n請不要忘記帶鑰匙\n'],
  ['Korean', ['euckr'], '편지 잘 받았습니다.\n회의가 목요일로 바뀌었습니다.\n'],
];

/** Western text with next to nothing to go by. */
// prettier-ignore
export const WESTERN_SCRAPS = [
  'password = crème', 'café', 'Grüße', 'naïve', 'José;Müller;Søren;François', 'Größe: 5 m²', '© 2004 Acme', '£5', '20 °C',
  '5 € ± 1', 'it’s “fine” – really…', 'año', 'São Paulo', 'non è vero', 'ÉTÉ', 'äöü', 'æøå', 'µs', '§ 12', '½ cup',
  'Acme™', 'à', 'é', '« oui »', 'a\u00a0b', 'hääyö', '• one • two', 'Ångström', 'résumé',
];
