export const MAIL_HEADERS = [
  `From: =?utf-8?Q?Zo=C3=AB?= <zoe@bakery.example>
To: "Help, Desk" <help@desk.example>, team: a@b.example;
Subject: Re: =?iso-8859-1?B?Q2Fm6Q==?=
Date: Thu, 31 Jan 2030 09:00:00 CET (winter)
Message-ID: <1@bakery.example>
References: <0@desk.example>
Content-Type: multipart/mixed; boundary=b

--b
Content-Type: text/plain; charset=utf-8; format=flowed
Content-Transfer-Encoding: quoted-printable

Caf=C3=A9 is=20
cold
--b
Content-Type: image/png
Content-ID: <logo>
Content-Disposition: attachment; filename*0*=utf-8''a%20; filename*1=b.png
Content-Transfer-Encoding: base64

aGVsbG8=
--b--`,
];

export const REPLIES = [
  'Thanks.\n\n-- \nAnn\n\nOn Thu, 31 Jan 2030 at 09:00, Help <help@desk.example> wrote:\n> Try again\n>> It fails',
  'Merci\n\n-----Original Message-----\nFrom: Help <help@desk.example>\nSent: 31/01/2030 09:00\nTo: Ann\nSubject: Oven\n\nHi',
];

export const REPORTS = [
  `From: MAILER-DAEMON@mail.example
Subject: Undelivered Mail
Content-Type: multipart/report; report-type=delivery-status; boundary=b

--b

<ann@bakery.example>: host said: 550 5.1.1 User unknown
--b
Content-Type: message/delivery-status

Final-Recipient: rfc822; ann@bakery.example
Action: failed
Status: 5.1.1
Diagnostic-Code: smtp; 550 User unknown
--b
Content-Type: message/rfc822

Message-ID: <1@desk.example>
To: ann@bakery.example

Hello
--b--`,
  'From: postmaster@mail.example\nSubject: failure notice\n\nDelivery to ann@bakery.example failed: 552 mailbox full\n\nMessage-ID: <1@desk.example>',
  `From: abuse@mail.example
Content-Type: multipart/report; report-type=feedback-report; boundary=b

--b
Content-Type: message/feedback-report

Feedback-Type: abuse
Original-Rcpt-To: ann@bakery.example
--b--`,
];

export const MAILGUN_FORMS = [
  'message-headers=[["From","a@b.example"],["Subject","Caf%C3%A9"]]&body-plain=It+is+cold&content-id-map={"<a>":"attachment-1"}',
  '--b\r\nContent-Disposition: form-data; name="body-html"\r\n\r\n<p>Hi</p>\r\n--b\r\nContent-Disposition: form-data; name="attachment-1"; filename="a.txt"\r\nContent-Type: text/plain\r\n\r\nx\r\n--b--\r\n',
];

export const MAILGUN_EVENTS = [
  '{"event-data":{"event":"failed","id":"a","timestamp":1896080400.5,"recipient":"a@b.example","severity":"permanent","delivery-status":{"code":550,"message":"No such user"}}}',
];

export const CSV = [
  'name,since\r\n"Lee, ""Ann""",31/01/2030\r\n="007",\r\n',
  'sep=;\nReport\nCustomer (legal);x\nAcme;1,5',
];

export const SHEETS = [
  '<dimension ref="A1:C2"/><sheetData><row r="1"><c r="A1" t="s"><v>0</v></c></row><row r="2"><c r="A2"><v>1.5</v></c><c r="B2" s="1"><v>47514</v></c><c r="C2" t="b"><v>1</v></c></row></sheetData>',
];

export const HTML = [
  '<h1>Oven</h1><p>It is <b>cold</b> &amp; <a href="https://a.example/?b=1">off</a><br><img src="https://a.example/b.png" alt="b" width="20"></p><ol start="3"><li>One</li></ol><blockquote>Said</blockquote>',
  '<table><tr><th colspan="2">A</th></tr><tr><td>1</td><td rowspan="1">2</td></tr></table><pre><code class="language-js">a</code></pre><aside class="callout callout-tip"><p>Tip</p></aside><iframe src="https://youtu.be/abcdefghijk"></iframe>',
];

export const MARKDOWN = [
  '# Oven\n\n> [!TIP]\n> Open the **lid**, _then_ `wait`.\n\n1. [One](https://a.example)\n   - Two\n\n![Lid](https://a.example/b.png)\n\n| a | b |\n|---|---|\n| 1 | 2 |\n\n```js\nx\n```',
];

export const MARKDOWN_FILES = [
  '---\ntitle: Oven\ntags: [a, b]\nlang: &l en\n---\n# Oven\n\nText',
  'Oven\n====\n\nText',
];
