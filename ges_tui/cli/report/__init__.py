"""`ges report`"""
