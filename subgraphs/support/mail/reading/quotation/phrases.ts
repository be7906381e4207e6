// What mail programs write around an earlier message, in the main languages. Lines are bounded before they get here.

const anyOf = (list: string) => `(?:${list.split(/,\s+/).join('|')})`;
const pattern = (source: string) => new RegExp(source, 'iu');

export const WROTE = pattern(
  `(?<!\\p{L})${anyOf(`wrote, writes, a écrit, schrieb, schreef, geschreven, escribió, escreveu, ha scritto, skrev,
  kirjoitti, napisał, napisała, pisze, napsal, napsala, napísal, írta, a scris, yazdı, έγραψε, написал, написала,
  пишет, пише, написав, написа, menulis, đã viết, va escriure, כתב, كتب`)}(?!\\p{L})|写道|寫道|작성|書きました|のメッセージ|のメール`,
);

const banner = (list: string) => pattern(`^[-_=*—\\s]{0,80}${anyOf(list)}[-_=*—:\\s]{0,80}$`);

export const ORIGINAL_MESSAGE =
  banner(`original message, reply message, message d['’]origine, message original,
  mail original, ursprüngliche nachricht, original-?nachricht, oorspronkelijk bericht, origineel bericht,
  mensaje original, mensagem original, messaggio originale, ursprungligt meddelande, originalmeddelande,
  oprindelig meddelelse, opprinnelig melding, alkuperäinen viesti, wiadomość oryginalna, oryginalna wiadomość,
  původní zpráva, původní e-mail, исходное сообщение, 原始邮件, 原始郵件, 元のメッセージ, 원본 메시지`);

export const FORWARDED = pattern(
  `^[-_=*—>\\s]{0,80}${anyOf(`(?:begin )?forwarded message, forwarded by, message transféré, mail transféré,
  début du message (?:réexpédié|transféré), weitergeleitete nachricht, anfang der weitergeleiteten,
  (?:begin )?doorgestuurd bericht, (?:inicio del )?mensaje reenviado, (?:início da )?mensagem (?:re)?encaminhada,
  (?:inizio )?messaggio inoltrato, vidarebefordrat (?:meddelande|mejl|brev), videresendt (?:meddelelse|melding),
  wiadomość przekazana, пересылаемое сообщение, пересланное сообщение, начало переадресованного, 转发的?邮件,
  転送されたメッセージ, 転送メッセージ, 전달된 메시지`)}`,
);

export const FORWARD_SUBJECT = pattern(
  `^(?:\\[[^\\]]{0,40}\\] ?){0,3}\\[?${anyOf('fwd?, tr, wg, doorst, rv, enc, i, vb, vl, pd, пересл, 转发, 轉寄, 転送, 전달')} ?[:：]`,
);

const label = (list: string) => pattern(`^\\*?${anyOf(list)} ?\\*?[:：]`);

export const LABELS = {
  from: label(
    'from, de, von, van, da, från, fra, od, lähettäjä, kimden, feladó, от, від, 发件人, 寄件者, 差出人, 보낸 ?사람',
  ),
  date: label(`sent, date, envoyé(?: le)?, gesendet, datum, verzonden, enviad[oa](?: el| em)?, fecha, data, inviato,
    skickat, sendt, dato, wysłano, odesláno, lähetetty, gönderildi, tarih, отправлено, дата, надіслано, 发送时间, 日期,
    寄件日期, 送信日時, 日時, 보낸 날짜`),
  to: label(`to, à, a, pour, an, aan, para, till, til, do, komu, vastaanottaja, kime, кому, 收件人, 收件者, 宛先,
    받는 ?사람`),
  subject:
    label(`subject, objet, sujet, betreff, onderwerp, asunto, assunto, oggetto, ämne, emne, temat, předmět,
    aihe, konu, тема, 主题, 主旨, 件名, 제목`),
  other: label('cc, bcc, reply-to, répondre à, antwort an, risposta, kopie, kopia, копия, importance, 抄送'),
};

/** The sender says that their answers are in the quoted text. */
export const POINTS_BELOW = pattern(
  `(?<!\\p{L})${anyOf(`below, in-?line, in (?:red|blue|green|bold|caps|capitals), ci-dessous, plus bas,
  en (?:rouge|bleu|rojo|azul), dans le texte, unten, in (?:rot|blau), hieronder, in het (?:rood|blauw), abajo,
  entre líneas, abaixo, qui sotto, in rosso, nedan, nedenfor, poniżej, ниже`)}(?!\\p{L})`,
);
