<?xml version="1.0" encoding="UTF-8"?>
<w:comments xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships" xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" xmlns:w14="http://schemas.microsoft.com/office/word/2010/wordml" mc:Ignorable="w14">
<w:comment w:id="0" w:author="Reviewer" w:date="2024-05-06T07:08:00Z"><w:p w14:paraId="00001023" w:rsidR="00A1B2C3"><w:r><w:t xml:space="preserve">Is this wise?</w:t></w:r></w:p>
</w:comment>
</w:comments>
