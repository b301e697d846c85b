import { widthOf } from '../markup/text.js';

// Words, in many languages, that stand above an article without saying what it is about.

/** A short greeting is known by its length in any language. These words also give away a longer one. */
const GREETING_WORDS = [
  'hi|hello|hey|hiya|howdy|greetings|welcome( back)?|dear|good (morning|afternoon|evening|day)',
  'hola|buen[oa]s|bonjour|bonsoir|salut|coucou|ciao|salve|buongiorno|buonasera|olá|oi|bom dia|boa (tarde|noite)|bună',
  'hallo|guten|moin|liebe|servus|grüezi|grüß|hoi|goedemorgen|hej|hejsan|hallå|hei|tere|labas|sveiki|szia(sztok)?',
  'cześć|witam|dzień dobry|ahoj|dobrý den|zdravo|pozdrav|привет|всем привет|здравствуйте|добрый день|привіт|здравейте',
  'querid[oa]s|estimad[oa]s|bienvenid[oa]s|chers|chères|bienvenue|car[ie] (lett|amic)\\p{L}+|bentornati|willkommen',
  'witajcie|dobar dan|hyvää (huomenta|päivää|iltaa)|добрый вечер|доброе утро|дорогие|вітаю|καλημέρα|καλησπέρα',
  'γεια|merhaba|selam|مرحبا|أهلا|السلام عليكم|سلام|שלום|नमस्ते|नमस्कार|নমস্কার|வணக்கம்',
  'halo|selamat|kumusta|(xin )?chào|habari|kia ora',
];
/** These languages have no spaces to show where a word starts. */
const UNSPACED_GREETINGS =
  '大家好|各位好|お久しぶり|你好|您好|哈喽|哈囉|こんにち[はわ]|こんばん[はわ]|おはよう|どうも|안녕|สวัสดี';

export const GREETINGS = [
  new RegExp(`^\\P{L}{0,9}(${GREETING_WORDS.join('|')})(?!\\p{L})`, 'iu'),
  new RegExp(`^.{0,12}(${UNSPACED_GREETINGS})`, 'u'),
];

/** What follows a greeting is no news if it only welcomes the reader. */
export const WELCOME = /welcome|bienven|willkommen|bentornat|benvenut|bem-vind|hope you/i;

/** Remarks that were put above the article later. */
export const LATER_REMARKS = [
  // "Update (May 2024): …" and "Updated May 2024 to …"
  /^\P{L}{0,12}(update[ds]?|edit(ed)?|更新|追記)(?!\p{L})[^:：.]{0,30}[:：]/iu,
  /^\P{L}{0,12}(last )?updated (on |in )?(\p{L}+ )?\d/iu,
  // "This article first appeared in …"
  /^\P{L}{0,12}(this \w+ (was )?)?(originally|first) (published|posted|appeared) (on|at|in)\b.{0,120}$/iu,
  /^\P{L}{0,12}(this \w+ (was |is )?)?cross-?posted (on|at|from)\b.{0,120}$/iu,
  /^\P{L}{0,12}本文(首发|首發|转载|轉載|最初发[表布]).{0,60}$/u,
];

const CONTENTS_WORDS = [
  '(table of )?contents?|toc|index|outline|overview|(in|on) this (post|page|article)|(jump|skip) to',
  'innehåll|innhold|indhold|sisältö|sisällys|obsah|tartalom|cuprins|içindekiler|daftar isi|mục lục|зміст',
  'inhalt|inhaltsverzeichnis|sommaire|table des matières|[ií]ndice|contenidos?|sumário|inhoud|spis treści',
  'содержание|оглавление|(文章|本文)?目[录錄次]|목차',
];

export const LONGEST_LABEL = 40;

/** Whether the words are the label of a table of contents. */
export const isContentsLabel = (words: string): boolean =>
  widthOf(words) <= LONGEST_LABEL && CONTENTS_LABEL.test(words);

const CONTENTS_LABEL = new RegExp(`^\\P{L}*(${CONTENTS_WORDS.join('|')})\\P{L}*$`, 'iu');
