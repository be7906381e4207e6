import { markup } from '../../../../platform/html.ts';
import type { Pdf } from '../../../../platform/pdf/document.ts';

const FILENAME = 'factur-x.xml';
const NAMESPACE = 'urn:factur-x:pdfa:CrossIndustryDocument:invoice:1p0#';

const PROPERTIES = [
  { name: 'DocumentType', value: 'INVOICE', description: 'The kind of the embedded document' },
  { name: 'DocumentFileName', value: FILENAME, description: 'The name of the embedded XML file' },
  { name: 'Version', value: '1.0', description: 'The version of the Factur-X schema' },
  { name: 'ConformanceLevel', value: 'EN 16931', description: 'The Factur-X profile of the XML' },
];

/** PDF/A allows metadata of another standard only together with a schema that describes it. */
const METADATA = markup`
  <rdf:Description rdf:about="" xmlns:fx="${NAMESPACE}">
    ${PROPERTIES.map(({ name, value }) => markup`<fx:${name}>${value}</fx:${name}>`)}
  </rdf:Description>
  <rdf:Description rdf:about=""
    xmlns:pdfaExtension="http://www.aiim.org/pdfa/ns/extension/"
    xmlns:pdfaSchema="http://www.aiim.org/pdfa/ns/schema#"
    xmlns:pdfaProperty="http://www.aiim.org/pdfa/ns/property#">
    <pdfaExtension:schemas><rdf:Bag><rdf:li rdf:parseType="Resource">
      <pdfaSchema:schema>Factur-X PDFA Extension Schema</pdfaSchema:schema>
      <pdfaSchema:namespaceURI>${NAMESPACE}</pdfaSchema:namespaceURI>
      <pdfaSchema:prefix>fx</pdfaSchema:prefix>
      <pdfaSchema:property><rdf:Seq>${PROPERTIES.map(
        ({ name, description }) => markup`
          <rdf:li rdf:parseType="Resource">
            <pdfaProperty:name>${name}</pdfaProperty:name>
            <pdfaProperty:valueType>Text</pdfaProperty:valueType>
            <pdfaProperty:category>external</pdfaProperty:category>
            <pdfaProperty:description>${description}</pdfaProperty:description>
          </rdf:li>`,
      )}
      </rdf:Seq></pdfaSchema:property>
    </rdf:li></rdf:Bag></pdfaExtension:schemas>
  </rdf:Description>`.text;

/** Makes a PDF/A-3 a Factur-X invoice. */
export function embedFacturX(pdf: Pdf, cii: string, createdAt: Date): void {
  const attachment = {
    name: FILENAME,
    type: 'text/xml',
    description: 'Factur-X invoice',
    relationship: 'Alternative',
    creationDate: createdAt,
    modifiedDate: createdAt,
  };
  pdf.file(Buffer.from(cii), attachment);
  pdf.appendXML(METADATA);
}
