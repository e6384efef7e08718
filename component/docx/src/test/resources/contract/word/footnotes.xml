<?xml version="1.0" encoding="UTF-8"?>
<w:footnotes xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships" xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" xmlns:w14="http://schemas.microsoft.com/office/word/2010/wordml" mc:Ignorable="w14">
<w:footnote w:type="separator" w:id="0"><w:p w14:paraId="0000101F" w:rsidR="00A1B2C3"><w:r><w:separator/></w:r></w:p>
</w:footnote>
<w:footnote w:id="1"><w:p w14:paraId="00001020" w:rsidR="00A1B2C3"><w:r><w:footnoteRef/></w:r><w:r><w:t xml:space="preserve"> </w:t></w:r><w:r><w:t xml:space="preserve">Within ten days.</w:t></w:r></w:p>
</w:footnote>
</w:footnotes>
