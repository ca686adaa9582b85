<PAMDataset>
  <Metadata>
    <MDI key="AREA_OR_POINT">Point</MDI>
  </Metadata>
  <PAMRasterBand band="1">
    <Metadata>
      <MDI key="STATISTICS_MINIMUM">42.63</MDI>
      <MDI key="STATISTICS_MAXIMUM">44.07</MDI>
      <MDI key="STATISTICS_MEAN">43.2</MDI>
      <MDI key="STATISTICS_STDDEV">0.35874782229304</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">100</MDI>
    </Metadata>
  </PAMRasterBand>
</PAMDataset>
