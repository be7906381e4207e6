export default {
  common: {
    done: 'Done',
    none: 'None',
    nothingYet: 'Nothing here yet.',
    copy: 'Copy',
    copied: 'Copied',
    viewAll: 'View all',
    yes: 'Yes',
    no: 'No',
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
