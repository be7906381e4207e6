export default {
  timePresets: {
    inAnHour: 'In an hour',
    inFourHours: 'In four hours',
    tomorrow: 'Tomorrow morning',
    monday: 'Monday morning',
    inAWeek: 'In a week',
  },
  common: {
    currency: 'Currency',
    done: 'Done',
    none: 'None',
    secretKept: 'One is saved. Leave this empty to keep it.',
    nothingYet: 'Nothing here yet.',
    copy: 'Copy',
    copied: 'Copied',
    shortcut: 'Shortcut: %{key}',
    wentThrough:
      'Your first attempt did go through, so this one was not saved. Check the page before you try again.',
    viewAll: 'View all',
    yes: 'Yes',
    no: 'No',
  },
  shifts: {
    label: 'Every week',
    day: 'Day',
    startTime: 'From',
    endTime: 'Until',
    hint: 'An end before the start falls on the next day.',
  },
  pictures: {
    blocked:
      'A remote picture is blocked: loading it tells its host that you read this. |||| %{smart_count} remote pictures are blocked: loading them tells their hosts that you read this.',
    show: 'Show pictures',
    frame: 'The text with its pictures',
  },
  editor: {
    formatting: 'Formatting',
    heading: 'Heading',
    bold: 'Bold',
    italic: 'Italic',
    bulletList: 'Bulleted list',
    orderedList: 'Numbered list',
    blockquote: 'Quotation',
    codeBlock: 'Code',
    link: 'Link',
    linkAddress: 'Address of the link',
  },
};
