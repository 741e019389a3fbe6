if ready then go end.to_s
