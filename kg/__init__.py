"""heritage-kg: catalogue records in, a validated CIDOC-CRM graph out."""
